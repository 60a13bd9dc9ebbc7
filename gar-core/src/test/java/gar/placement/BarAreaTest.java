package gar.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.command.Change;
import gar.fixtures.TestState;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BarAreaTest {
  private final TestState gar = new TestState();

  @Test
  void hiddenBarShowsAsBarRevealSays() {
    TestState hidden = gar.run("set bar_hidden true").dispatch(new Change.BarRevealed(true));
    assertThat(BarArea.isInSight(hidden.state())).isFalse();
    assertThat(BarArea.isInSight(hidden.run("set bar_reveal super+shift").state())).isTrue();
    assertThat(BarArea.isInSight(hidden.dispatch(new Change.BarRevealed(false)).state())).isFalse();
    assertThat(BarArea.isInSight(hidden.run("set bar_reveal always").state())).isTrue();
    assertThat(
            BarArea.isInSight(
                hidden.run("set bar_reveal alt").open(1, Map.of("workspace", 2)).state()))
        .isTrue();
    assertThatThrownBy(() -> hidden.run("set bar_reveal super+x"))
        .hasMessageContaining("modifiers such as");
  }
}
