package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestState;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WindowOptionsTest {
  private final TestState gar = new TestState();

  @Test
  void optionOverridesTheRulesUntilItIsTakenBack() {
    gar.open(1, Map.of("border_width", 5)).run("set_window border_width 9");
    assertThat(gar.scene(1).extents().border()).isEqualTo(9);
    assertThat(gar.client(1).rules().actions().toPlain()).isEqualTo(Map.of("border_width", 5));
    assertThat(gar.run("set_window border_width").scene(1).extents().border()).isEqualTo(5);
  }

  @Test
  void eachWindowOfTheSelectionGetsIt() {
    gar.play(
        "set border_gradient_enabled true; open 1 2 3; focus_parent; set_window border_color #ff00ff; set_window titlebar true; set_window title_format %class!");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.scene(id).borderColor()))
        .containsExactly(0x2d2d2d, 0xff00ff, 0xff00ff);
    assertThat(gar.scene(3).gradient()).isNull();
    assertThat(gar.scene(2).strip().titles().get(0).text()).isEqualTo("Class2!");
  }

  @Test
  void urgencyShowsInSpiteOfAColour() {
    assertThat(gar.open(1, Map.of("border_color", "red", "workspace", 2)).scene(1).borderColor())
        .isEqualTo(0xff5555);
  }

  @Test
  void wrongValueIsRefusedByName() {
    assertThatThrownBy(() -> gar.play("open 1; set_window icon maybe"))
        .hasMessageContaining("icon must be true or false");
  }
}
