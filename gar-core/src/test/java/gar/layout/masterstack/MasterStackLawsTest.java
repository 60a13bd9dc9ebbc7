package gar.layout.masterstack;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.layout.TileGeometry;
import gar.model.State;
import gar.placement.Tiles;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds in master_stack, whatever came before. */
class MasterStackLawsTest {
  @Property(seed = "1", tries = 200)
  void firstTileHasTheFullHeightAndTheOthersLieBesideIt(
      @ForAll(supplier = Steps.class) List<Step> steps) {
    State state = Steps.after(steps).run("layout master_stack").state();
    TileGeometry tiles = Tiles.of(state, state.current());
    for (TileGeometry.PlacedTile tile : tiles.all()) {
      if (tile == tiles.all().get(0)) {
        assertThat(tile.rect().height()).isEqualTo(tiles.area().height());
      } else {
        assertThat(tile.rect().x()).isEqualTo(tiles.all().get(0).rect().right() + tiles.gap());
      }
    }
  }
}
