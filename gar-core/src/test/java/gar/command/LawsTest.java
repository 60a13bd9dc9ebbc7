package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Call;
import gar.api.Command;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.History;
import gar.model.Lists;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.scene.Scene;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds after any sequence of commands, windows, drags and hot-plugs. */
class LawsTest {
  /** What undo restores of a workspace. */
  private record Arrangement(Tiling tiling, Set<List<Object>> floats) {}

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
        tiles.all().stream().mapToLong(tile -> tile.rect().intersection(tiles.area()).area()).sum();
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
    assertThat(arrangement(gar.run("undo"))).isEqualTo(before);
    assertThat(arrangement(gar.run("redo"))).isEqualTo(after);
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
    State before = gar.state();
    assertThat(gar.open(99).close(99).state()).isEqualTo(before);
  }

  @Property(seed = "5", tries = 300)
  void arrangingLeavesOtherWorkspacesAlone(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = Steps.after(steps);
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
        gar.state().workspaces(),
        workspace ->
            new Arrangement(
                workspace.tiling(),
                Set.copyOf(
                    Lists.map(
                        workspace.floats(),
                        client -> List.of(client.id(), client.floatGeometry())))));
  }

  private static void assertInvariants(State state) {
    assertThat(Lists.map(state.clients(), Client::id))
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(state.byAge());
    assertThat(state.visited())
        .containsExactlyInAnyOrderElementsOf(Lists.map(state.workspaces(), Workspace::index));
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
            state.workspaces(), each -> !each.clients().isEmpty() || each.tree() != null)) {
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
}
