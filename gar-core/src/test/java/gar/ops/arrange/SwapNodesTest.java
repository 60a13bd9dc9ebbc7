package gar.ops.arrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.fixtures.TestState;
import gar.model.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** swap_with and move_to. */
class SwapNodesTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; swap_with 1                                 | row[3, column[2, 1]]
          open 1 2 3; focus_parent; swap_with 1                   | row[column[2, 3], 1]
          open 1; dialog 2 0; swap_with 1                         | row[2]
          open 1 2; workspace 2; open 3; swap_with 1; workspace 1 | row[3, 2]
          """)
  void nodesTradePlaces(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2 3; move_to 1                                   | row[1, 3, 2]
          open 1 2 3; move_to 2 1                                 | column[2, 1, 3]
          open 1 2 3; move_to 2                                   | row[1, column[2, 3]]
          open 1 2 3; move_to 3                                   | row[1, column[2, 3]]
          open 1 2; workspace 2; open 3; move_to 1; workspace 1   | row[1, 3, 2]
          dialog 1 0; workspace 2; open 3; move_to 1; workspace 1 | row[3]
          """)
  void nodeGoesJustAfterAnother(String steps, String tree) {
    assertThat(gar.play(steps).root()).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 2                             | swap_with 2   | with itself
          open 1 2 3; focus_parent             | swap_with 2   | its parent
          open 1 2; minimize 1                 | swap_with 1   | hidden window
          open 1 2; minimize 1                 | swap_with 2 1 | hidden window
          dialog 4 0; open 1 2 3; focus_parent | swap_with 4   | both tiled
          open 1 2 3; focus_parent             | move_to 2     | into itself
          open 1                               | swap_with 7   | Unknown window: 7
          """)
  void impossibleSwapIsRefused(String steps, String command, String reason) {
    State before = gar.play(steps).state();
    assertThatThrownBy(() -> gar.play(command))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(reason);
    assertThat(gar.state()).isSameAs(before);
  }

  @Test
  void nodeGoesAfterAContainerOrToTheEndOfARoot() {
    gar.play("open 1 2 3 4");
    assertThat(gar.run("move_to " + gar.parentOf(4) + " 1").root())
        .isEqualTo("column[2, row[3, 4], 1]");
    assertThat(gar.run("move_to " + gar.parentOf(1) + " 2").root())
        .isEqualTo("column[row[3, 4], 1, 2]");
  }

  @Test
  void focusStaysWithTheWindowOnItsWorkspaceAndElseWithThePlace() {
    assertThat(gar.play("open 1 2 3; swap_with 1").focusOrder()).containsExactly(3, 1, 2);
    assertThat(gar.play("workspace 2; open 4 5; swap_with 2").focusOrder()).containsExactly(2, 4);
    assertThat(gar.run("workspace 1").focusOrder()).containsExactly(3, 1, 5);
  }

  @Test
  void fullscreenAndAFloatsPlaceStayBehind() {
    gar.play("open 1; toggle_fullscreen; workspace 2; dialog 2 0; float_geometry 5 6; swap_with 1");
    assertThat(gar.place(1)).isEqualTo("5,6 404x304");
    assertThat(gar.client(2).isFullscreen()).isTrue();
  }
}
