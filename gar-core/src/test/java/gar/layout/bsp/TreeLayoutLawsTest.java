package gar.layout.bsp;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.layout.Layout;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.State;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import gar.tree.Container;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * What holds in every layout that is built on the tree. A layout whose tiles may leave the monitor
 * has laws of its own instead.
 */
class TreeLayoutLawsTest {
  @Provide
  Arbitrary<String> layouts() {
    return Arbitraries.of("bsp", "manual", "master_stack", "grid", "monocle");
  }

  @Property(seed = "1", tries = 500)
  void tilesCoverTheWorkAreaAndNeverLeaveIt(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll("layouts") String name) {
    State state = Steps.after(steps).run("layout " + name).state();
    Layout layout = state.current().layout();
    Rect area = WorkArea.of(state, state.current());
    List<TileGeometry.PlacedTile> tiles =
        layout.arrange(Tiles.contextOf(state, state.current()), area, 0, 0).all();
    assertThat(tiles).allMatch(tile -> tile.rect().intersection(area).equals(tile.rect()));
    assertThat(tiles.stream().flatMap(tile -> tile.tile().windows().stream()))
        .containsExactlyInAnyOrderElementsOf(state.current().tiling().windows());
    long covered =
        tiles.stream()
            .filter(TileGeometry.PlacedTile::shown)
            .mapToLong(tile -> tile.rect().area())
            .sum();
    assertThat(covered)
        .isEqualTo(area.area() * (layout.pilesTiles() ? tiles.size() : Math.min(1, tiles.size())));
  }

  @Property(seed = "2", tries = 300, maxDiscardRatio = 20)
  void layoutThatShowsAnotherTreeLeavesTheWorkspacesOwnAsItWas(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll("layouts") String name) {
    TestState gar = Steps.after(steps).run("layout bsp");
    Container before = gar.state().current().root();
    Assume.that(
        !gar.run("layout " + name).state().current().layout().showsTheTree()
            && gar.state().focused().filter(Client::isTile).isPresent());
    assertThat(
            gar.run("resize right", "resize up", "equalize", "layout bsp").state().current().root())
        .isEqualTo(before);
  }
}
