package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.History;
import gar.model.Lists;
import gar.model.PendingInsertion;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.Focus;
import gar.scene.Scene;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds after any sequence of commands, windows, drags and hot-plugs. */
class LawsTest {
  private static final int STEPS = 150;

  private static TestState anyDesk(long seed) {
    RandomUser user = new RandomUser(seed);
    IntStream.range(0, 60).forEach(step -> user.act());
    return user.store;
  }

  @Property(seed = "1", tries = 400)
  void everyStepKeepsTheInvariants(@ForAll long seed) {
    RandomUser user = new RandomUser(seed);
    Scene scene = null;
    for (int step = 0; step < STEPS; step++) {
      user.act();
      State state = user.store.state;
      assertInvariants(state);
      scene = Scene.of(state, scene);
      assertThat(scene.stack())
          .as("a scene made from the last is as one made afresh")
          .isEqualTo(Scene.of(state, null).stack());
      assertThat(Focus.normalize(state)).isSameAs(state);
    }
  }

  @Property(seed = "2", tries = 300)
  void tilesCoverTheWorkAreaExactly(@ForAll long seed) {
    TestState store = anyDesk(seed).run("layout " + (seed % 2 == 0 ? "bsp" : "grid"));
    TileGeometry tiles = TileGeometry.touching(store.state, store.state.current());
    assertThat(
            tiles.all().stream()
                .mapToLong(placed -> placed.rect().intersection(tiles.area()).area())
                .sum())
        .isEqualTo(tiles.all().isEmpty() ? 0 : tiles.area().area());
  }

  @Property(seed = "3", tries = 300)
  void undoTakesBackAChangeAndRedoMakesItAgain(@ForAll long seed) {
    TestState store = anyDesk(seed).apply(state -> state.with(History.EMPTY));
    List<Tiling> before = tilings(store);
    store.run(
        List.of(
                "resize left",
                "toggle_floating",
                "group up",
                "balance",
                "toggle_split",
                "layout grid")
            .get(Math.floorMod(seed, 6)));
    List<Tiling> after = tilings(store);
    assertThat(tilings(store.run("undo"))).isEqualTo(before);
    assertThat(tilings(store.run("redo"))).isEqualTo(after);
  }

  @Property(seed = "4", tries = 300)
  void openingAndClosingLeavesNoTrace(@ForAll long seed) {
    TestState store = anyDesk(seed);
    store
        .state
        .workspaces()
        .forEach(
            workspace ->
                store.apply(state -> state.with(workspace.withPending(PendingInsertion.NONE))));
    State before = store.state;
    store.open(99).close(99);
    assertThat(store.state).isEqualTo(before);
  }

  @Property(seed = "5", tries = 300)
  void arrangingLeavesOtherWorkspacesAlone(@ForAll long seed) {
    TestState store = anyDesk(seed);
    List<Workspace> others =
        Lists.filter(store.state.workspaces(), workspace -> workspace != store.state.current());
    store.run(
        "resize down",
        "group left",
        "toggle_floating",
        "equalize",
        "layout monocle",
        "toggle_fullscreen");
    assertThat(store.state.workspaces()).containsAll(others);
  }

  private static List<Tiling> tilings(TestState store) {
    return Lists.map(store.state.workspaces(), Workspace::tiling);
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
        .forEach(terminal -> assertThat(state.client(terminal).is(WindowState.HIDDEN)).isTrue());
    state
        .links()
        .scratchpads()
        .keySet()
        .forEach(window -> assertThat(state.client(window).is(WindowState.FLOATING)).isTrue());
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
