package gar.layout.grid;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.model.State;
import gar.placement.Tiles;
import java.util.IntSummaryStatistics;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds in a grid, whatever came before. */
class GridLawsTest {
  @Property(seed = "1", tries = 200)
  void rowsAreOfEqualHeight(@ForAll(supplier = Steps.class) List<Step> steps) {
    State state = Steps.after(steps).run("layout grid", "set gap_inner 0").state();
    IntSummaryStatistics heights =
        Tiles.of(state, state.current()).all().stream()
            .mapToInt(tile -> tile.rect().height())
            .summaryStatistics();
    assertThat(heights.getCount() == 0 ? 0 : heights.getMax() - heights.getMin())
        .isLessThanOrEqualTo(1);
  }
}
