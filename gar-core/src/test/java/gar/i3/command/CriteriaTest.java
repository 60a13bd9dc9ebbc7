package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaTest {
  private final TestState gar = new TestState();

  @BeforeEach
  void openWindows() {
    gar.open(
            1,
            new TestHints()
                .className("A")
                .instance("one")
                .title("x y")
                .role("main")
                .machine("host"))
        .open(2, new TestHints().className("B").type(WindowType.DIALOG))
        .play(
            "workspace 2; open 3 4 5 6; toggle_floating 3; scratchpad_move a 4; mark m 5; workspace 1");
    for (int window : List.of(5, 3)) {
      gar.dispatch(new Change.StateRequested(new WindowId(window), WindowState.URGENT, true));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [all]                                                        | [1, 2, 3, 4, 5, 6]
          []                                                           | [2]
          [class=A instance="^one$" title="x y" window_role=main machine=host] | [1]
          [class=b]                                                    | []
          [CLASS=__focused__]                                          | [2]
          [id=__focused__]                                             | [2]
          [id=0x3]                                                     | [3]
          [con_id=__focused__]                                         | [2]
          [con_id=1]                                                   | [1]
          [con_id=1 class=B]                                           | []
          [con_id=1 class=A]                                           | [1]
          [con_id=1 con_mark=m]                                        | []
          [con_id=99]                                                  | []
          [con_id=0x400000002]                                         | [2]
          [con_id=0x100000001]                                         | [1, 2]
          [con_mark=m]                                                 | [5]
          [window_type=dialog]                                         | [2]
          [workspace=2]                                                | [3, 5, 6]
          [workspace=__focused__]                                      | [1, 2]
          [workspace=__i3_scratch]                                     | [4]
          [floating]                                                   | [2, 3, 4]
          [tiling]                                                     | [1, 5, 6]
          [floating_from=auto]                                         | [2]
          [floating_from=user]                                         | [3, 4]
          [tiling_from=user]                                           | []
          [urgent=latest]                                              | [3]
          [urgent=oldest]                                              | [5]
          [urgent=first]                                               | [5]
          [urgent]                                                     | [3, 5]
          """)
  void criteriaChooseWindows(String criteria, String windows) {
    gar.i3(criteria + " kill");
    assertThat(gar.effects.done.toString().replace("close ", "")).isEqualTo(windows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class=a   | criteria in brackets
          []        | [all] matches every window
          [all] x   | nothing after the criteria
          [all      | end with ]
          [klass=a] | Unknown criterion: klass
          [id=x]    | invalid id
          """)
  void mistakeIsNamed(String criteria, String reason) {
    assertThatThrownBy(() -> Criteria.parse(criteria)).hasMessageContaining(reason);
  }

  @Test
  void twentyCriteriaAreTheLimit() {
    assertThat(Criteria.parse("[" + "all ".repeat(20) + "]").isAboutUrgency()).isFalse();
    assertThatThrownBy(() -> Criteria.parse("[" + "all ".repeat(21) + "]"))
        .hasMessageContaining("up to 20");
    assertThat(Criteria.parse("[urgent=latest all]").isAboutUrgency()).isTrue();
  }

  @Test
  void workspaceWithoutTilesIsFocusedAndStandsForItsFloats() {
    gar.play("move_to_workspace 3").i3("[con_id=0x100000003] focus, kill");
    assertThat(gar.state().current().name()).isEqualTo("3");
    assertThat(gar.i3("[con_id=0x100000004] focus, split v").root()).isEqualTo("column[]");
    assertThat(gar.effects.done).containsExactly("close 2");
  }

  @Test
  void criteriaThatAreWrittenAlikeAreOneMatch() {
    assertThat(Criteria.parse("[class=\"a\"]").match().written())
        .isEqualTo(Criteria.parse("[ class=a ]").match().written())
        .isNotEqualTo(Criteria.parse("[class=b]").match().written());
  }
}
