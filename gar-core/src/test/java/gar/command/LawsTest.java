package gar.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import gar.api.Call;
import gar.api.Command;
import gar.collect.Lists;
import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.fixtures.TestState;
import gar.layout.Habit;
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
import gar.scene.Scene;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Container;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

  /** The arranging calls that name no other window or workspace. */
  @Provide
  Arbitrary<Call> localCalls() {
    return arrangingCalls()
        .filter(
            call -> Stream.of("window", "id", "number").noneMatch(call.arguments()::containsKey));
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
    // With this setting, a window that opens in front of a fullscreen one ends that for good.
    TestState gar = Steps.after(steps).run("set fullscreen_exclusive false");
    gar.state()
        .workspaces()
        .forEach(
            workspace ->
                gar.apply(
                    state ->
                        state.with(
                            workspace.withPending(PendingInsertion.NONE).withFullscreen(null))));
    // A window that takes no input does not get the focus back.
    Lists.filter(gar.state().clients(), client -> !client.hints().takesInput())
        .forEach(client -> gar.close(client.id().value()));
    // An empty root that the user has split goes with its first window, and a manual one gets its
    // kind from that.
    if (gar.state().current().tiling().isEmpty()
        && (gar.state().current().root() != Tiling.NO_TILES
            || gar.state().current().has(Habit.KEEPS_CONTAINERS))) {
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
        .ignoringFieldsMatchingRegexes(
            ".*lastId", ".*(root|node)\\.(id|summary)", ".*focusHistory", ".*viewport")
        .isEqualTo(before);
    if (!before
        .current()
        .has(Habit.CONTAINERS_KEEP_THEIR_RECENCY)) { // There the focus goes to a sibling, as in i3.
      assertThat(after.focused().map(Client::id)).isEqualTo(before.focused().map(Client::id));
    }
  }

  @Property(seed = "5", tries = 1000)
  void arrangingLeavesOtherWorkspacesAlone(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll("localCalls") Call call) {
    TestState gar = Steps.after(steps).plug(TestState.LEFT);
    // As in i3, a move in a layout that keeps containers tidies every workspace that has such a
    // layout.
    List<Workspace> others =
        Lists.filter(
            gar.state().workspaces(),
            each -> each != gar.state().current() && !each.has(Habit.KEEPS_CONTAINERS));
    new Step.Run(call).tryOn(gar);
    assertThat(gar.state().workspaces()).containsAll(others);
  }

  private static List<Arrangement> arrangement(TestState gar) {
    return Lists.map(
        Lists.filter(gar.state().workspaces(), each -> !each.clients().isEmpty()),
        workspace ->
            new Arrangement(
                workspace.name(),
                ContainerIds.withoutAny(workspace.tiling().withoutCache()),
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
    assertThat(state.byAge()).containsAll(state.focusHistory().order());
    state.workspaces().forEach(workspace -> assertWorkspace(state, workspace));
    state
        .screen()
        .monitors()
        .forEach(monitor -> assertThat(state.workspacesOn(monitor)).isNotEmpty());
    assertThat(state.byAge())
        .containsAll(
            state.links().marks().values().stream()
                .filter(WindowId.class::isInstance)
                .map(WindowId.class::cast)
                .toList())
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
        if (workspace.find(scene.window()).orElseThrow().isFloating()
            && workspace.floatingWith(scene.window()).size() == 1) {
          assertThat(scene.frame().intersection(state.monitorOf(workspace).area()).area())
              .as("it is on its monitor")
              .isPositive();
        }
      }
    }
  }

  private static void assertWorkspace(State state, Workspace workspace) {
    assertThat(workspace.focusHistory().order())
        .containsExactlyInAnyOrderElementsOf(Lists.map(workspace.clients(), Client::id));
    assertThat(workspace.tiling().floating().stream().flatMap(each -> each.windows().stream()))
        .doesNotHaveDuplicates();
    for (Container floating : workspace.tiling().floating()) {
      List<Client> members = Lists.map(floating.windows(), state::client);
      assertThat(members)
          .hasSizeGreaterThan(1)
          .allMatch(member -> member.isFloating() && workspace.clients().contains(member));
      assertThat(members)
          .as("a floating container is hidden as one")
          .allMatch(member -> member.isHidden() == members.get(0).isHidden());
      assertThat(members)
          .as("a floating container has one place")
          .allMatch(member -> member.floatGeometry().equals(members.get(0).floatGeometry()));
    }
  }

  private static void assertContainers(State state) {
    List<Integer> ids = new ArrayList<>();
    for (Workspace workspace : Lists.filter(state.workspaces(), each -> !each.tiling().isEmpty())) {
      workspace
          .tiling()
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
                            || container.id() == workspace.root().id())
                    .as("%s has a reason to exist", container)
                    .isTrue();
                return container;
              });
    }
    assertThat(ids).doesNotHaveDuplicates().doesNotContain(Container.UNNUMBERED);
    if (state.input().selected() != InputState.NO_SELECTION) {
      Zipper selected = state.selected().orElseThrow();
      // The root stands for its workspace, and so for the floats too.
      assertThat(
              Lists.concat(
                  selected.node().windows(),
                  selected.node() == state.current().root()
                      ? Lists.map(state.current().floats(), Client::id)
                      : List.of()))
          .contains(state.focused().orElseThrow().id());
    }
  }
}
