package gar.ops.focus;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Call;
import gar.api.Command;
import gar.api.Reply;
import gar.collect.Lists;
import gar.command.ActionRunner;
import gar.command.Change;
import gar.config.BoundAction;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.ops.floating.GeometryRequest;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real applications do, each as the steps that it comes down to. */
class FocusPolicyTest {
  private final TestState gar = new TestState();

  private static WindowId id(int window) {
    return new WindowId(window);
  }

  private TestState game(int id) {
    return gar.open(
        id, Hints.ofClass("Game"), Map.of(), NewWindow.Origin.NEW, WindowState.FULLSCREEN);
  }

  private static Hints inGroup(int parent, int group) {
    return new TestHints().parent(parent).group(group).build();
  }

  @Test
  void floatThatIsFullscreenOrOutOfSightIgnoresIconify() {
    gar.dialog(1, 0).run("toggle_fullscreen").dispatch(new Change.IconifyRequested(id(1)));
    assertThat(gar.client(1).isHidden()).isFalse();
    gar.run("toggle_fullscreen", "workspace 2").dispatch(new Change.IconifyRequested(id(1)));
    assertThat(gar.run("workspace 1").focus()).isEqualTo(1);
  }

  @Test
  void unminimizeBringsBackTheWorkspacesLatestFirst() {
    assertThat(gar.open(1, 2, 3).run("minimize 1", "minimize 3").tree()).isEqualTo(tile(2));
    assertThat(gar.run("workspace 2", "unminimize").focus()).isZero();
    assertThat(gar.run("workspace 1", "unminimize").focus()).isEqualTo(3);
    assertThat(gar.run("unminimize").tree()).isEqualTo(row(1, column(2, 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"focus_recent next", "cycle_floating"})
  void cyclingReachesAMinimizedWindow(String command) {
    assertThat(gar.open(1, 2).run("minimize", command).focus()).isEqualTo(2);
    assertThat(gar.tree()).isEqualTo(row(1, 2));
  }

  @Test
  void altTabLeavesMinimizedWhatItOnlyPasses() {
    gar.open(1, 2, 3).run("minimize 2", "focus_recent next", "focus_recent next");
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.client(2).isHidden()).isTrue();
  }

  @Test
  void maximizedTileKeepsToItsPlaceWhileAnotherHasTheFocus() {
    assertThat(gar.open(1, 2).run("toggle_maximize").frame(2)).isEqualTo(TestState.LEFT.area());
    assertThat(gar.run("focus_window 1").frame(2)).isEqualTo(new Rect(960, 0, 960, 1080));
    assertThat(gar.run("focus_window 2").frame(2)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void fullscreenWindowsDialogBringsNothingElseUp() {
    gar.dialog(1, 0);
    assertThat(game(2).dialog(3, 2).stack()).containsExactly(1, 2, 3);
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void windowGoesBehindAFullscreenOneAndIsUrgentUnlessTheUserMovedIt() {
    gar.run("workspace 2").open(1).run("workspace 1");
    game(2).run("move_to_workspace 1 1").open(3).open(4, Map.of("workspace", 1));
    assertThat(gar.stack()).endsWith(2);
    assertThat(Stream.of(1, 3, 4).map(id -> gar.client(id).isUrgent()))
        .containsExactly(false, true, true);
  }

  @Test
  void windowOfTheSameProgramOrOfTheUsersAskingComesToTheFront() {
    game(1).open(2, Hints.ofClass("Game"), Map.of(), NewWindow.Origin.NEW);
    assertThat(gar.focus()).isEqualTo(2);
    gar.run("focus_window 1")
        .open(3, Hints.ofClass("Terminal"), Map.of(), NewWindow.Origin.STARTED_BY_USER);
    assertThat(gar.stack()).endsWith(3);
  }

  @Test
  void windowThatOpensFullscreenGetsTheMonitorAtItsPosition() {
    Client client =
        Client.of(
            id(1),
            Hints.ofClass("Slides"),
            RuleEffects.NONE,
            WindowStates.NONE.with(WindowState.FULLSCREEN, true));
    gar.plug(TestState.LEFT, TestState.RIGHT)
        .dispatch(
            new Change.WindowMapped(
                new NewWindow(
                    client,
                    new Rect(2000, 10, 400, 300),
                    false,
                    OptionalInt.empty(),
                    null,
                    NewWindow.Origin.NEW,
                    List.of())));
    assertThat(gar.frame(1)).isEqualTo(TestState.RIGHT.area());
  }

  @Test
  void dialogThatIsTransientForTheRootBelongsToItsGroup() {
    int root = 77;
    gar.open(1, inGroup(0, 50), Map.of(), NewWindow.Origin.NEW)
        .run("workspace 2")
        .open(2, inGroup(root, 50), Map.of(), NewWindow.Origin.NEW);
    assertThat(gar.state().workspaceOf(id(2)).id().value()).isEqualTo(1);
    assertThat(gar.run("move_to_workspace 3 1").state().workspaceOf(id(2)).id().value())
        .isEqualTo(3);
  }

  @Test
  void goingToAWindowFocusesItsModalDialogAndGoesOnFromThere() {
    assertThat(gar.open(1, 2).modal(3, 2).run("focus_window 1", "focus right").focus())
        .isEqualTo(3);
    assertThat(gar.run("focus left").focus()).isEqualTo(1);
  }

  @Test
  void focusUrgentGoesToTheLatestWindowThatOpenedOutOfSight() {
    gar.open(1, Map.of("workspace", 3))
        .open(2, Map.of("workspace", 2))
        .open(3, Map.of("workspace", 4, "focus", false));
    gar.open(4, Hints.ofClass("Old"), Map.of("workspace", 5), NewWindow.Origin.ADOPTED);
    assertThat(Stream.generate(() -> gar.run("focus_urgent").focus()).limit(3))
        .containsExactly(2, 1, 1);
  }

  @Test
  void hiddenTabThatRaisesItselfHasAskedForTheFocus() {
    gar.open(1, 2)
        .run("group left")
        .dispatch(new Change.RestackRequested(id(1), Optional.empty(), true));
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void hoverRaisesNothing() {
    gar.dialog(1, 0).dialog(2, 0).dispatch(new Change.WindowHovered(id(1)));
    assertThat(gar.focus()).isEqualTo(1);
    assertThat(gar.stack()).containsExactly(1, 2);
    assertThat(gar.dispatch(new Change.WindowClicked(id(1))).stack()).containsExactly(2, 1);
  }

  @Test
  void toggleAboveKeepsAFloatOnTop() {
    assertThat(gar.dialog(1, 0).run("toggle_above").dialog(2, 0).stack()).containsExactly(2, 1);
    assertThat(gar.run("toggle_above 1").stack()).containsExactly(1, 2);
  }

  @Test
  void floatThatAsksForMoreThanItsMonitorShrinksToFit() {
    gar.dialog(1, 0)
        .dispatch(
            new Change.GeometryRequested(id(1), new GeometryRequest(null, null, 3000, 2000, 0)));
    assertThat(gar.frame(1)).isEqualTo(TestState.LEFT.area());
  }

  @Test
  void newMonitorTakesNoWorkspaceThatIsInSight() {
    gar.run("workspace 7").open(1).plug(TestState.LEFT, TestState.RIGHT);
    assertThat(gar.frame(1)).isEqualTo(TestState.LEFT.area());
    assertThat(gar.assignment()).isEqualTo("LLLLLRLRRR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scratchpad_toggle",
        "undo",
        "redo",
        "unminimize",
        "focus_urgent",
        "ungroup",
        "close"
      })
  void everydayKeyWithNothingToDoShowsNoError(String command) {
    List<String> failures = new ArrayList<>();
    new ActionRunner(gar.store, gar.store::dispatch, failures::add)
        .run(
            new BoundAction.Calls(List.of(Call.parse(Command.named(command))), "test"), Reply.NONE);
    assertThat(failures).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"focus_recent next", "toggle_layer"})
  void everydayKeysPassOverAnOnScreenKeyboardAndAWidget(String command) {
    gar.open(1)
        .noInput(2)
        .open(
            3,
            Hints.ofClass("Conky"),
            Map.of(),
            NewWindow.Origin.NEW,
            WindowState.STICKY,
            WindowState.BELOW);
    assertThat(gar.run(command).focus()).isEqualTo(1);
    assertThat(gar.run("workspace 2").focus()).isZero();
    assertThat(gar.run("cycle_floating").focus()).isEqualTo(3);
  }

  @Test
  void modalDialogTakesItsParentAlongToAnotherWorkspace() {
    assertThat(
            gar.open(1)
                .modal(2, 1)
                .run("move_to_workspace 3")
                .state()
                .workspaces()
                .get(2)
                .clients())
        .hasSize(2);
  }

  @Test
  void windowThatOpensElsewhereHasTheFocusWhenTheUserComes() {
    gar.play("workspace 2; open 1; workspace 3; open 2; workspace 1; open 3")
        .open(4, Map.of("workspace", 2));
    assertThat(gar.focus()).isEqualTo(3);
    assertThat(Lists.map(gar.state().focusHistory().order(), WindowId::value))
        .containsExactly(3, 2, 1, 4);
    assertThat(gar.run("workspace 2").focus()).isEqualTo(4);
  }

  @Test
  void ruleMayTakeTheUserAlongOrKeepTheFocusWhereItIs() {
    assertThat(gar.open(1).open(2, Map.of("focus", false)).focus()).isEqualTo(1);
    assertThat(gar.open(3, Map.of("workspace", 2, "focus", true)).focus()).isEqualTo(3);
  }

  @Test
  void olderWindowKeepsTheFocusFromOneThatDoesNotWantIt() {
    gar.open(1, Map.of("workspace", 2)).open(2, Map.of("workspace", 2, "focus", false));
    assertThat(gar.run("workspace 2").focus()).isEqualTo(1);
  }

  @Test
  void inManualAWindowWaitsBehindAnyFullscreenOneAndIsNext() {
    gar.play("layout manual; open 2 1; toggle_fullscreen; open 4");
    assertThat(gar.focusOrder()).containsExactly(1, 4, 2);
  }

  @Test
  void windowThatMapsItselfAgainTakesTheFocusOnlyWhereTheUserIs() {
    gar.play("open 1; dialog 2 0; minimize").dispatch(new Change.MapRequested(id(2)));
    assertThat(gar.focus()).isEqualTo(2);
    gar.play("minimize; workspace 2").dispatch(new Change.MapRequested(id(2)));
    assertThat(gar.client(2).isHidden()).isFalse();
    assertThat(gar.focus()).isZero();
    assertThat(gar.run("workspace 1").focus()).isEqualTo(1);
    assertThat(
            gar.run("scratchpad_move a 2")
                .dispatch(new Change.MapRequested(id(2)))
                .client(2)
                .isHidden())
        .isTrue();
  }

  @Test
  void clickRaisesAFloatThatTakesNoInputAndLeavesTheFocus() {
    gar.noInput(1)
        .dialog(2, 0)
        .dispatch(new Change.WindowClicked(id(1)))
        .dispatch(new Change.WindowHovered(id(1)));
    assertThat(gar.stack()).containsExactly(2, 1);
    assertThat(gar.focus()).isEqualTo(2);
    assertThat(gar.dispatch(new Change.FocusTaken(id(1))).focus()).isEqualTo(1);
    assertThat(
            gar.run("focus_window 2")
                .close(2)
                .open(3)
                .close(3)
                .state()
                .focusHistory()
                .hasUsed(id(1)))
        .isFalse();
  }

  @Test
  void applicationMayNotInterruptAFullscreenWindowOfAnotherProgram() {
    gar.open(1);
    game(2).dispatch(new Change.ActivationRequested(id(1)));
    assertThat(gar.focus()).isEqualTo(2);
    assertThat(gar.client(1).isUrgent()).isTrue();
    assertThat(gar.dispatch(new Change.StateRequested(id(1), WindowState.FULLSCREEN, true)).focus())
        .isEqualTo(2);
  }

  @Test
  void windowThatGoesFullscreenByItselfComesToTheFront() {
    assertThat(
            gar.open(1, 2)
                .dispatch(new Change.StateRequested(id(1), WindowState.FULLSCREEN, true))
                .focus())
        .isEqualTo(1);
  }

  @Test
  void programThatAsksAsItOpensWhereTheUserIsGetsTheFocus() {
    assertThat(gar.open(1, 2).dispatch(new Change.ActivationRequestedOnOpening(id(1))).focus())
        .isEqualTo(1);
  }

  @Test
  void pointerOnAnEmptyMonitorTakesTheFocusThere() {
    assertThat(
            gar.withTwoMonitors()
                .open(1)
                .dispatch(new Change.PointerOnRoot(new Point(2000, 5)))
                .state()
                .current()
                .name())
        .isEqualTo("6");
  }

  @Test
  void onlyAFloatInSightMayMinimizeItself() {
    gar.open(1)
        .dialog(2, 0)
        .dispatch(new Change.IconifyRequested(id(1)))
        .dispatch(new Change.IconifyRequested(id(2)));
    assertThat(Stream.of(1, 2).map(id -> gar.client(id).isHidden())).containsExactly(false, true);
  }
}
