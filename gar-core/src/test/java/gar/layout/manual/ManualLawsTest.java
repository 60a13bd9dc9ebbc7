package gar.layout.manual;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.layout.Layout;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.Tiles;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds in manual, whatever came before. I3AnswersTest holds it to i3. */
class ManualLawsTest {
  @Property(seed = "1", tries = 200)
  void tidyingKeepsTheWindowsInTheirOrder(@ForAll(supplier = Steps.class) List<Step> steps) {
    State state = Steps.after(steps).run("layout manual").state();
    Workspace workspace = state.current();
    Layout.Edit tidied = workspace.layout().tidy(Tiles.contextOf(state, workspace));
    assertThat(tidied.tree().windows()).isEqualTo(workspace.tiling().windows());
    assertThat(tidied.focus().order())
        .containsExactlyInAnyOrderElementsOf(workspace.focusHistory().order());
  }
}
