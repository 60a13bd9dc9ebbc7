package gar.layout.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What holds for a strip, whatever came before. */
class ScrollingLawsTest {
  private static final int STRANGER = 99;

  private static TestState scrollingAfter(List<Step> steps) {
    TestState gar = new TestState().run("set default_layout scrolling");
    steps.forEach(step -> step.tryOn(gar));
    // So large a gap is halved until all fits, which resizes every window.
    return gar.run("layout scrolling", "set gap_inner 7")
        .apply(ScrollingLawsTest::withNothingPending);
  }

  /** An empty place of a loaded layout would take a new window, on whichever workspace it is. */
  private static State withNothingPending(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      next = next.with(workspace.withPending(PendingInsertion.NONE));
    }
    return next;
  }

  /** Gives the size of each tile's place, by its windows. */
  private static Map<List<WindowId>, Rect> sizes(TestState gar) {
    return Tiles.of(gar.state(), gar.state().current()).all().stream()
        .collect(
            Collectors.toMap(placed -> placed.tile().windows(), placed -> placed.rect().at(0, 0)));
  }

  @Property(seed = "1", tries = 300)
  void noWindowIsResizedByAnothersComingOrGoing(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = scrollingAfter(steps);
    Assume.that(gar.state().settings().overrides().isEmpty());
    Map<List<WindowId>, Rect> before = sizes(gar);
    assertThat(sizes(gar.open(STRANGER)).entrySet()).containsAll(before.entrySet());
    for (Node column : gar.state().current().root().nodes()) {
      Map<List<WindowId>, Rect> all = sizes(gar);
      Assume.that(gar.state().links().swallowed().isEmpty());
      column.windows().forEach(window -> gar.close(window.value()));
      assertThat(all.entrySet()).containsAll(sizes(gar).entrySet());
    }
  }

  @Property(seed = "2", tries = 300)
  void focusedColumnIsInViewAndNoRoomIsWasted(@ForAll(supplier = Steps.class) List<Step> steps) {
    // A column that the user has centred leaves room beside it on purpose.
    TestState gar =
        scrollingAfter(Lists.filter(steps, step -> !step.toString().contains("center")))
            .run("set center_column never")
            .open(STRANGER);
    for (WindowId window : gar.state().current().tiling().windows()) {
      TileGeometry tiles =
          Tiles.of(gar.run("focus_window " + window).state(), gar.state().current());
      Rect area = tiles.area();
      Rect whole = tiles.columns().stream().reduce(Rect::union).orElseThrow();
      tiles
          .holding(new WindowId(gar.focus()))
          .ifPresent(placed -> assertThat(area.union(placed.rect())).isEqualTo(area));
      assertThat(whole.width() > area.width() ? whole.union(area) : whole.at(area.x(), area.y()))
          .isEqualTo(whole);
    }
  }

  @Property(seed = "3", tries = 300)
  void nothingShowsOutsideItsMonitorAndEveryPlaceFitsX(
      @ForAll(supplier = Steps.class) List<Step> steps,
      @ForAll @IntRange(min = -70_000, max = 70_000) int lag) {
    State state = scrollingAfter(steps).state();
    Rect monitor = state.monitorOf(state.current()).area();
    for (WindowScene scene :
        Lists.filter(SceneBuilder.of(state, state.current()), each -> each.clip() != null)) {
      for (WindowScene shown : List.of(scene.lagging(0), scene.lagging(lag))) {
        Rect cut = shown.cutFrame();
        assertThat(cut.bottom() < 0 || monitor.union(cut).equals(monitor)).as("%s", cut).isTrue();
        assertThat(List.of(cut.x(), cut.y(), cut.x() - shown.frame().x()))
            .allMatch(number -> number == number.shortValue());
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void goingBackFindsTheTreeAsItWas(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll List<@From("moves") String> moves) {
    TestState gar = Steps.after(steps).plug(TestState.LEFT).run("layout bsp");
    Assume.that(!gar.state().current().tiling().isEmpty());
    Node tree = gar.tree();
    gar.run("layout scrolling").run(moves.toArray(new String[0]));
    assertThat(gar.run("layout bsp").tree()).isEqualTo(tree);
  }

  @Provide
  Arbitrary<String> moves() {
    return Arbitraries.of(
        "move left",
        "move right",
        "swap left",
        "swap up",
        "focus right",
        "group left",
        "ungroup",
        "container_layout tabbed",
        "column_width");
  }
}
