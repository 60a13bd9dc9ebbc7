package gar.layout.bsp;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Rect;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where bsp puts windows, and how it finds and resizes them. */
class BspLayoutTest {
  private final TestState gar = new TestState();

  @Test
  void tileSplitsAcrossItsLongerSide() {
    assertThat(gar.open(1, 2, 3, 4).tree()).isEqualTo(row(1, column(2, row(3, 4))));
    assertThat(gar.focus()).isEqualTo(4);
  }

  @Test
  void splitBiasStacksSooner() {
    assertThat(gar.run("set split_bias 2").open(1, 2).tree()).isEqualTo(column(1, 2));
  }

  @Test
  void largestTileIsSplitWhenTheFocusedOneIsTooSmall() {
    assertThat(gar.run("set min_tile_size 500").open(1, 2, 3, 4).tree())
        .isEqualTo(row(column(1, 4), column(2, 3)));
  }

  @Test
  void focusGoesToTheLastUsedOfTheTilesThatShareTheEdge() {
    assertThat(gar.open(1, 2, 3).run("focus up", "focus left", "focus left", "focus right").focus())
        .isEqualTo(2);
  }

  @Test
  void swapKeepsTheShapeAndTheFocus() {
    assertThat(gar.open(1, 2, 3).run("swap left", "swap left").tree())
        .isEqualTo(row(3, column(2, 1)));
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void resizeGrowsRightAndDownWithinItsLimits() {
    assertThat(gar.open(1, 2, 3).run("resize right").frame(3).width()).isEqualTo(1056);
    assertThat(gar.run("resize up 1").frame(3).height()).isEqualTo(108);
    assertThat(gar.run("equalize").frame(3)).isEqualTo(new Rect(960, 540, 960, 540));
  }

  @Test
  void balanceGivesEqualAreas() {
    gar.open(1, 2, 3).run("balance");
    assertThat(Stream.of(1, 2, 3).map(id -> gar.frame(id).area())).containsOnly(640L * 1080);
  }
}
