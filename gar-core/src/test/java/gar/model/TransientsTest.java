package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransientsTest {
  private final TestState gar = new TestState();

  @Test
  void innermostAndThenTheHighestModalDialogHasTheFocus() {
    assertThat(gar.play("open 1; modal 2 1; modal 3 2; modal 4 1; focus_window 1").focus())
        .isEqualTo(3);
    assertThat(gar.play("gone 3; modal 5 1; focus_window 1").focus()).isEqualTo(5);
  }

  @Test
  void modalDialogThatIsTiledBlocksNothing() {
    assertThat(gar.play("open 1; modal 2 1; toggle_floating; modal 3 2; focus_window 1").focus())
        .isEqualTo(1);
    assertThat(Transients.blockedBy(gar.state().current(), gar.client(3)).id())
        .isEqualTo(new WindowId(2));
  }

  @Test
  void parentsThatGoRoundInACircleAreNone() {
    gar.play("dialog 1 2; dialog 2 1");
    assertThat(Transients.ancestry(gar.state().current(), gar.client(1)))
        .containsExactly(gar.client(1));
  }

  @Test
  void dialogOfTheRootBelongsToTheLastUsedWindowOfItsGroup() {
    gar.open(1, new TestHints().group(9))
        .open(2, new TestHints().group(9))
        .open(3, new TestHints().group(8))
        .run("focus_window 1")
        .open(4, new TestHints().parent(77).group(9))
        .open(5, new TestHints().parent(77).group(3));
    assertThat(
            Stream.of(4, 5)
                .map(
                    id ->
                        Transients.parentOf(gar.state().current(), gar.client(id))
                            .orElseThrow()
                            .id()
                            .value()))
        .containsExactly(1, 3);
  }
}
