package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.State;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SplitHintTest {
  private final TestState gar = new TestState().open(1, 2);
  private Optional<SplitHint> hint = Optional.empty();

  @Test
  void splitShowsItsHalfUntilTheNextWindowOpens() {
    assertThat(after("split column")).contains(new Rect(960, 540, 960, 540));
    assertThat(after("mark a")).isPresent();
    assertThat(after("split row")).contains(new Rect(1440, 0, 480, 1080));
    assertThat(after("open 3")).isEmpty();
    assertThat(after("close 3")).isEmpty();
  }

  @Test
  void hintGoesWithTheFocusAndDoesNotComeBack() {
    after("split column");
    assertThat(after("focus left")).isEmpty();
    assertThat(after("focus right")).isEmpty();
  }

  @Test
  void indicatorTakesItsPlace() {
    assertThat(after("set indicator_color_focused red; split column")).isEmpty();
  }

  private Optional<Rect> after(String steps) {
    State before = gar.state();
    State now = gar.play(steps).state();
    hint = SplitHint.after(before, now, hint);
    return hint.map(each -> each.areaIn(now));
  }
}
