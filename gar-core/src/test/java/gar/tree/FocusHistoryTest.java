package gar.tree;

import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FocusHistoryTest {

  /** 1, 2 and 3 have had the focus, and 4 has not. */
  private static final FocusHistory HISTORY = history(3, 1, 2, 3, 4);

  private static FocusHistory history(int used, int... windows) {
    return new FocusHistory(IntStream.of(windows).mapToObj(WindowId::new).toList(), used);
  }

  @Test
  void touchedWindowComesFirst() {
    assertThat(HISTORY.touch(new WindowId(3))).isEqualTo(history(3, 3, 1, 2, 4));
    assertThat(HISTORY.touch(new WindowId(4))).isEqualTo(history(4, 4, 1, 2, 3));
    assertThat(history(0, 1).touch(new WindowId(1))).isEqualTo(history(1, 1));
    assertThat(HISTORY.touch(new WindowId(1))).isSameAs(HISTORY);
  }

  @Test
  void newWindowComesBeforeTheOthersThatWereNeverUsed() {
    assertThat(HISTORY.withUnused(new WindowId(5))).isEqualTo(history(3, 1, 2, 3, 5, 4));
    assertThat(HISTORY.withUnused(new WindowId(1))).isEqualTo(history(2, 2, 3, 1, 4));
  }

  @Test
  void windowCanCountAsUsedLongestAgo() {
    assertThat(history(1, 1, 2, 3).withUsed(new WindowId(3))).isEqualTo(history(2, 1, 3, 2));
    assertThat(HISTORY.withUsed(new WindowId(2))).isSameAs(HISTORY);
  }

  @Test
  void windowGoesBehindAnother() {
    assertThat(HISTORY.placeBehind(new WindowId(4), new WindowId(1)))
        .isEqualTo(history(4, 1, 4, 2, 3));
    assertThat(HISTORY.placeBehind(new WindowId(1), new WindowId(4)))
        .isEqualTo(history(2, 2, 3, 1, 4));
  }

  @Test
  void windowTakesItsPlaceFromAnotherHistory() {
    assertThat(HISTORY.placeAsIn(new WindowId(7), history(4, 9, 1, 7, 2)))
        .isEqualTo(history(4, 1, 7, 2, 3, 4));
    assertThat(HISTORY.placeAsIn(new WindowId(7), history(5, 4, 3, 2, 1, 7)))
        .isEqualTo(history(4, 1, 2, 3, 7, 4));
    assertThat(HISTORY.placeAsIn(new WindowId(1), history(0, 1))).isEqualTo(history(2, 2, 3, 1, 4));
  }

  @Test
  void windowsTradePlacesOrAreReordered() {
    assertThat(HISTORY.swap(new WindowId(1), new WindowId(4))).isEqualTo(history(3, 4, 2, 3, 1));
    assertThat(HISTORY.swap(new WindowId(2), new WindowId(9))).isEqualTo(history(3, 1, 9, 3, 4));
    assertThat(HISTORY.reorder(List.of(new WindowId(3), new WindowId(1))))
        .isEqualTo(history(3, 3, 2, 1, 4));
  }

  @Test
  void removalKeepsTheCountOfUsedWindowsRight() {
    assertThat(HISTORY.without(new WindowId(1))).isEqualTo(history(2, 2, 3, 4));
    assertThat(HISTORY.without(new WindowId(4)))
        .isEqualTo(history(3, 1, 2, 3))
        .isEqualTo(HISTORY.usedOnly());
    assertThat(HISTORY.without(new WindowId(9))).isSameAs(HISTORY);
  }

  @Test
  void groupShowsTheTabThatHoldsItsLastUsedWindow() {
    assertThat(HISTORY.activeChild((Container) tabs(4, row(3, 2)))).isEqualTo(1);
    assertThat(HISTORY.latestIn(row(4, 3))).isEqualTo(new WindowId(3));
  }
}
