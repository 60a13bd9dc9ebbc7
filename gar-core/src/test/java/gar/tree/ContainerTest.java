package gar.tree;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tabs;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.geometry.Rect;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContainerTest {

  private static final Container THREE = (Container) row(1, 2, 3);

  private static List<Double> weights(Node node) {
    return Lists.map(((Container) node).children(), Container.Child::weight);
  }

  @Test
  void thirdsComeOutEqualWhateverTheGap() {
    assertThat(THREE.divide(new Rect(5, 7, 320, 50), 10))
        .containsExactly(
            new Rect(5, 7, 100, 50), new Rect(115, 7, 100, 50), new Rect(225, 7, 100, 50));
    assertThat(THREE.withKind(ContainerKind.COLUMN).divide(new Rect(5, 7, 50, 90), 0))
        .containsExactly(new Rect(5, 7, 50, 30), new Rect(5, 37, 50, 30), new Rect(5, 67, 50, 30));
  }

  @Test
  void withNoGapEveryChildGetsAPixel() {
    assertThat(THREE.withWeights(i -> i == 0 ? 0.998 : 0.001).divide(new Rect(0, 0, 10, 1), 0))
        .extracting(Rect::x, Rect::width)
        .containsExactly(tuple(0, 8), tuple(8, 1), tuple(9, 1));
    assertThat(THREE.divide(new Rect(0, 0, 2, 1), 0))
        .extracting(Rect::x, Rect::width)
        .containsExactly(tuple(0, 1), tuple(1, 1), tuple(1, 1));
  }

  @Test
  void othersGiveUpANewChildsShareAndGetThatOfOneThatLeaves() {
    Container pair = Container.pair(ContainerKind.ROW, 0.75, tile(1), tile(2));
    Container three = pair.inserting(1, new Container.Child(tile(3), 0.5));
    assertThat(weights(three)).containsExactly(0.375, 0.5, 0.125);
    assertThat(weights(three.mapWindows(id -> id.value() == 3 ? null : id)))
        .containsExactly(0.75, 0.25);
  }

  @Test
  void groupRemembersTheSplitThatItWas() {
    Container group =
        THREE
            .withKind(ContainerKind.COLUMN)
            .withKind(ContainerKind.TABBED)
            .withKind(ContainerKind.STACKED);
    assertThat(group.lastSplit()).isEqualTo(ContainerKind.COLUMN);
  }

  @Test
  void onlyAGroupOfWindowsIsOneTile() {
    assertThat(row(1, tabs(2, 3), tabs(4, row(5, 6))).tiles())
        .containsExactly(tile(1), tabs(2, 3), tile(4), tile(5), tile(6));
    assertThat(tabs().isTile()).isFalse();
    assertThat(row(1, column(2, tabs(3))).depth()).isEqualTo(3);
  }

  @Test
  void placeholdersAreListedInOrderAndCanBeTakenOut() {
    Placeholder waiting = new Placeholder("App", "", List.of());
    Container tree = (Container) row(column(waiting), 1, Placeholder.EMPTY);
    assertThat(tree.placeholders()).containsExactly(waiting, Placeholder.EMPTY);
    assertThat(tree.withoutPlaceholders()).hasToString("row[1]");
    assertThat(waiting.holds(new WindowId(1))).isFalse();
    assertThat(waiting.tiles()).containsExactly(waiting);
  }

  @Test
  void largestTileIsFoundByItsShareOfTheWhole() {
    Node small = Container.pair(ContainerKind.COLUMN, 0.5, tile(1), tile(2));
    assertThat(Zipper.toLargest(Container.pair(ContainerKind.ROW, 0.6, small, tabs(3, 4))).node())
        .isEqualTo(tabs(3, 4));
    assertThat(Zipper.toLargest(Container.pair(ContainerKind.ROW, 0.8, small, tile(3))).node())
        .isEqualTo(tile(1));
  }

  @Test
  void containerAndWindowAreNamedByTheirIds() {
    assertThat(Zipper.to(row(1, THREE.withId(7)), new ContainerId(7)).orElseThrow().ref())
        .hasToString("7");
    assertThat(Zipper.to(THREE, THREE.ref())).as("a container that has no id yet").isEmpty();
  }
}
