package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.layout.Cells;
import gar.layout.Look;
import gar.layout.Looks;
import gar.layout.Scene;
import gar.model.Client;
import gar.model.Flag;
import gar.model.History;
import gar.model.Lists;
import gar.model.Plan;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds after any sequence of commands, windows, drags and hot-plugs. */
class LawsTest {
  private static final int STEPS = 150;

  private static TestDesk anyDesk(long seed) {
    RandomUser user = new RandomUser(seed);
    IntStream.range(0, 60).forEach(step -> user.act());
    return user.desk;
  }

  @Property(seed = "1", tries = 400)
  void everyStepKeepsTheInvariants(@ForAll long seed) {
    RandomUser user = new RandomUser(seed);
    Scene scene = null;
    for (int step = 0; step < STEPS; step++) {
      user.act();
      State state = user.desk.state;
      assertInvariants(state);
      scene = Scene.of(state, scene);
      assertThat(scene.stack())
          .as("a scene made from the last is as one made afresh")
          .isEqualTo(Scene.of(state, null).stack());
      assertThat(Focus.settle(state)).isSameAs(state);
    }
  }

  @Property(seed = "2", tries = 300)
  void tilesCoverTheWorkAreaExactly(@ForAll long seed) {
    TestDesk desk = anyDesk(seed).run("layout " + (seed % 2 == 0 ? "bsp" : "grid"));
    Cells cells = Cells.touching(desk.state, desk.state.current());
    assertThat(
            cells.all().stream()
                .mapToLong(cell -> cell.rect().intersection(cells.area()).area())
                .sum())
        .isEqualTo(cells.all().isEmpty() ? 0 : cells.area().area());
  }

  @Property(seed = "3", tries = 300)
  void undoTakesBackAChangeAndRedoMakesItAgain(@ForAll long seed) {
    TestDesk desk = anyDesk(seed).apply(state -> state.with(History.EMPTY));
    List<Tiling> before = tilings(desk);
    desk.run(
        List.of(
                "resize left",
                "toggle_floating",
                "group up",
                "balance",
                "toggle_split",
                "layout grid")
            .get(Math.floorMod(seed, 6)));
    List<Tiling> after = tilings(desk);
    assertThat(tilings(desk.run("undo"))).isEqualTo(before);
    assertThat(tilings(desk.run("redo"))).isEqualTo(after);
  }

  @Property(seed = "4", tries = 300)
  void openingAndClosingLeavesNoTrace(@ForAll long seed) {
    TestDesk desk = anyDesk(seed);
    desk.state
        .workspaces()
        .forEach(workspace -> desk.apply(state -> state.with(workspace.withPlan(Plan.NONE))));
    State before = desk.state;
    desk.open(99).close(99);
    assertThat(desk.state).isEqualTo(before);
  }

  @Property(seed = "5", tries = 300)
  void arrangingLeavesOtherWorkspacesAlone(@ForAll long seed) {
    TestDesk desk = anyDesk(seed);
    List<Workspace> others =
        Lists.filter(desk.state.workspaces(), workspace -> workspace != desk.state.current());
    desk.run(
        "resize down",
        "group left",
        "toggle_floating",
        "equalize",
        "layout monocle",
        "toggle_fullscreen");
    assertThat(desk.state.workspaces()).containsAll(others);
  }

  private static List<Tiling> tilings(TestDesk desk) {
    return Lists.map(desk.state.workspaces(), Workspace::tiling);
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
        .containsAll(state.tags().marks().values())
        .containsAll(state.tags().swallowed().values());
    state
        .tags()
        .swallowed()
        .keySet()
        .forEach(terminal -> assertThat(state.client(terminal).is(Flag.HIDDEN)).isTrue());
    state
        .tags()
        .scratchpads()
        .keySet()
        .forEach(window -> assertThat(state.client(window).is(Flag.FLOATING)).isTrue());
    state
        .focused()
        .ifPresent(client -> assertThat(Looks.of(state, client.id()).visible()).isTrue());
    for (Workspace workspace :
        Lists.filter(
            state.workspaces(), each -> !each.clients().isEmpty() || each.tree() != null)) {
      assertThat(workspace.tiling().windows())
          .containsExactlyInAnyOrderElementsOf(
              Lists.map(Lists.filter(workspace.clients(), Client::isTile), Client::id));
      for (Look look : Looks.of(state, workspace)) {
        assertThat(look.trim().around(look.trim().placed(look.frame())))
            .as("its client has a pixel")
            .isEqualTo(look.frame());
        assertThat(look.frame().intersection(state.monitorOf(workspace).area()).area())
            .as("it is on its monitor")
            .isPositive();
      }
    }
  }
}
