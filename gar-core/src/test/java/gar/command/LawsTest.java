package gar.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import gar.api.Call;
import gar.api.Command;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.ContainerIds;
import gar.model.History;
import gar.model.InputState;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.focus.Selection;
import gar.placement.TileGeometry;
import gar.scene.Scene;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds after any sequence of commands, windows, drags and hot-plugs. */
class LawsTest {
  /** What undo restores of a workspace. */
  private record Arrangement(String workspace, Tiling tiling, Set<List<Object>> floats) {}

  @Provide
  Arbitrary<Call> arrangingCalls() {
    return Steps.calls(Command.Kind.ARRANGE);
  }

  @Property(seed = "1", tries = 500)
  void everyStepKeepsTheInvariants(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = new TestState();
    for (Step step : steps) {
      step.tryOn(gar);
      assertInvariants(gar.state());
      assertThat(Normalize.apply(gar.state())).isSameAs(gar.state());
    }
  }

  @Property(seed = "6", tries = 200)
  void sceneMadeFromTheLastIsAsOneMadeAfresh(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = new TestState();
    Scene scene = null;
    for (Step step : steps) {
      step.tryOn(gar);
      scene = Scene.of(gar.state(), scene);
      assertThat(scene.stack()).isEqualTo(Scene.of(gar.state(), null).stack());
    }
  }

  @Property(seed = "2", tries = 300)
  void tilesCoverTheWorkAreaExactly(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll boolean grid) {
    State state = Steps.after(steps).run(grid ? "layout grid" : "layout bsp").state();
    TileGeometry tiles = TileGeometry.touching(state, state.current());
    long covered =
        tiles.all().stream()
            .filter(TileGeometry.PlacedTile::shown)
            .mapToLong(tile -> tile.rect().intersection(tiles.area()).area())
            .sum();
    assertThat(covered).isEqualTo(tiles.all().isEmpty() ? 0 : tiles.area().area());
  }

  @Property(seed = "3", tries = 2000)
  void undoTakesBackAnyArrangingCommandAndRedoMakesItAgain(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll("arrangingCalls") Call call) {
    TestState gar = Steps.after(steps).apply(state -> state.with(History.EMPTY));
    // A sticky or scratchpad window goes wherever the user is, and undo leaves hidden windows
    // alone.
    for (Client client : gar.state().clients()) {
      if (client.isSticky()
          || client.isHidden()
          || gar.state().links().isInScratchpadOrSwallowed(client.id())) {
        gar.close(client.id().value());
      }
    }
    List<Arrangement> before = arrangement(gar);
    new Step.Run(call).tryOn(gar);
    List<Arrangement> after = arrangement(gar);
    assertThat(arrangement(gar.run("undo"))).containsExactlyInAnyOrderElementsOf(before);
    assertThat(arrangement(gar.run("redo"))).containsExactlyInAnyOrderElementsOf(after);
  }

  @Property(seed = "4", tries = 300)
  void openingAndClosingLeavesNoTrace(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = Steps.after(steps);
    gar.state()
        .workspaces()
        .forEach(
            workspace ->
                gar.apply(state -> state.with(workspace.withPending(PendingInsertion.NONE))));
    // A window that takes no input does not get the focus back.
    Lists.filter(gar.state().clients(), client -> !client.hints().takesInput())
        .forEach(client -> gar.close(client.id().value()));
    // An empty root that the user has split takes a window, and goes with it.
    if (gar.state().current().tiling().isEmpty()
        && gar.state().current().root() != Tiling.NO_TILES) {
      gar.open(98);
    }
    // Closing may pass the focus to a sibling, which would end its urgency.
    Lists.filter(gar.state().current().clients(), Client::isUrgent)
        .forEach(
            client ->
                gar.dispatch(new Change.StateRequested(client.id(), WindowState.URGENT, false)));
    State before = Selection.end(gar.state());
    State after = gar.apply(Selection::end).open(99).close(99).state();
    assertThat(after)
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-9, Double.class)
        .ignoringFieldsMatchingRegexes(".*lastId", ".*(root|node)\\.(id|summary)", ".*focusedAt")
        .isEqualTo(before);
    if (!before.current().tiling().isManual()) { // There the focus goes to a sibling, as in i3.
      assertThat(after.focused().map(Client::id)).isEqualTo(before.focused().map(Client::id));
    }
  }

  @Property(seed = "5", tries = 300)
  void arrangingLeavesOtherWorkspacesAlone(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = Steps.after(steps).apply(Selection::end);
    List<Workspace> others =
        Lists.filter(gar.state().workspaces(), workspace -> workspace != gar.state().current());
    gar.run(
        "resize down",
        "group left",
        "toggle_floating",
        "equalize",
        "layout monocle",
        "toggle_fullscreen");
    assertThat(gar.state().workspaces()).containsAll(others);
  }

  private static List<Arrangement> arrangement(TestState gar) {
    return Lists.map(
        Lists.filter(gar.state().workspaces(), each -> !each.clients().isEmpty()),
        workspace ->
            new Arrangement(
                workspace.name(),
                ContainerIds.withoutAny(workspace.tiling()),
                Set.copyOf(
                    Lists.map(
                        workspace.floats(),
                        client -> List.of(client.id(), client.floatGeometry())))));
  }

  private static void assertInvariants(State state) {
    assertThat(Lists.map(state.clients(), Client::id))
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(state.byAge());
    assertThat(state.workspaceList().byLastVisit())
        .containsExactlyInAnyOrderElementsOf(state.workspaces());
    assertThat(Lists.map(state.workspaces(), Workspace::name)).doesNotHaveDuplicates();
    assertThat(state.workspaces())
        .as("a workspace that was made on demand is in use")
        .allMatch(
            each ->
                each.isListed()
                    || state.isShown(each)
                    || !each.clients().isEmpty()
                    || each.pending().savedLayout() != null);
    assertContainers(state);
    state
        .screen()
        .monitors()
        .forEach(monitor -> assertThat(state.workspacesOn(monitor)).isNotEmpty());
    assertThat(state.byAge())
        .containsAll(state.links().marks().values())
        .containsAll(state.links().swallowed().values());
    state
        .links()
        .swallowed()
        .keySet()
        .forEach(terminal -> assertThat(state.client(terminal).isHidden()).isTrue());
    state
        .links()
        .scratchpads()
        .keySet()
        .forEach(window -> assertThat(state.client(window).isFloating()).isTrue());
    state
        .focused()
        .ifPresent(client -> assertThat(SceneBuilder.of(state, client.id()).visible()).isTrue());
    for (Workspace workspace :
        Lists.filter(
            state.workspaces(), each -> !each.clients().isEmpty() || !each.tiling().isEmpty())) {
      assertThat(workspace.tiling().windows())
          .containsExactlyInAnyOrderElementsOf(
              Lists.map(Lists.filter(workspace.clients(), Client::isTile), Client::id));
      for (WindowScene scene : SceneBuilder.of(state, workspace)) {
        assertThat(scene.extents().around(scene.extents().placed(scene.frame())))
            .as("its client has a pixel")
            .isEqualTo(scene.frame());
        assertThat(scene.frame().intersection(state.monitorOf(workspace).area()).area())
            .as("it is on its monitor")
            .isPositive();
      }
    }
  }

  private static void assertContainers(State state) {
    List<Integer> ids = new ArrayList<>();
    for (Workspace workspace : Lists.filter(state.workspaces(), each -> !each.tiling().isEmpty())) {
      workspace
          .root()
          .mapContainers(
              container -> {
                ids.add(container.id());
                assertThat(container.children().stream().mapToDouble(Container.Child::weight).sum())
                    .as("the weights of %s", container)
                    .isCloseTo(1, offset(1e-6));
                assertThat(container.children()).allMatch(child -> child.weight() > 0);
                assertThat(
                        container.size() > 1
                            || workspace.tiling().keepsSingleChild(container)
                            || container == workspace.root())
                    .as("%s has a reason to exist", container)
                    .isTrue();
                return container;
              });
    }
    assertThat(ids).doesNotHaveDuplicates().doesNotContain(Container.UNNUMBERED);
    if (state.input().selected() != InputState.NO_SELECTION) {
      assertThat(state.selected().orElseThrow().node().windows())
          .contains(state.focused().orElseThrow().id());
    }
  }
}
