package gar.layout.monocle;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.layout.LayoutContext;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.Node;
import gar.tree.Zipper;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds in monocle, whatever came before. */
class MonocleLawsTest {
  @Property(seed = "1", tries = 200)
  void focusGoesRoundAllTheTiles(@ForAll(supplier = Steps.class) List<Step> steps) {
    State state = Steps.after(steps).run("layout monocle", "set open_in_tabs false").state();
    Workspace workspace = state.current();
    LayoutContext context = Tiles.contextOf(state, workspace);
    List<Node> tiles = workspace.root().tiles();
    for (int i = 0; tiles.size() > 1 && i < tiles.size(); i++) {
      Zipper from = workspace.zipperTo(tiles.get(i).windows().get(0)).orElseThrow();
      assertThat(
              workspace
                  .layout()
                  .focusTarget(context, from, Direction.RIGHT)
                  .or(() -> workspace.layout().wrapTarget(context, from, Direction.RIGHT))
                  .orElseThrow())
          .isIn(tiles.get((i + 1) % tiles.size()).windows());
    }
  }
}
