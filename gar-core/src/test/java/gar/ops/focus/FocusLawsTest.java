package gar.ops.focus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.placement.Tiles;
import gar.scene.SceneBuilder;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** No window is lost, and no application takes the screen or the keys, whatever came before. */
class FocusLawsTest {
  /** A window that no random step opens. */
  private static final int STRANGER = 99;

  @Property(seed = "1", tries = 1000)
  void defaultKeysShowEveryWindow(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar =
        Steps.after(steps)
            .run(
                "set workspace_switch focus_monitor",
                "set workspace_auto_back false",
                "set fullscreen_exclusive false")
            .dispatch(new Change.ModifiersReleased());
    Set<WindowId> unseen = new HashSet<>(gar.state().byAge());
    unseen.removeAll(gar.state().links().swallowed().keySet());
    List<String> keys =
        new ArrayList<>(Collections.nCopies(unseen.size() + 1, "focus_recent next"));
    gar.state()
        .workspaces()
        .forEach(workspace -> keys.add("workspace " + workspace.name() + " true"));
    for (String scratchpad : gar.state().links().scratchpads().values()) {
      keys.addAll(Collections.nCopies(2, "scratchpad_toggle " + scratchpad));
    }
    for (String key : keys) {
      State state = gar.run(key).state();
      // A floating container that shows has a title for each of its hidden tabs.
      unseen.removeIf(
          window ->
              Lists.any(
                  state.workspaceOf(window).floatingWith(window),
                  each -> SceneBuilder.of(state, each).visible()));
    }
    assertThat(unseen).isEmpty();
  }

  @Property(seed = "2", tries = 1000)
  void noTileOrFullscreenWindowCoversTheFocusedOne(
      @ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = new TestState();
    for (Step step : steps) {
      step.tryOn(gar);
      List<Integer> stack = gar.stack();
      for (int above :
          stack.subList(
              gar.focus() == 0 ? stack.size() : stack.indexOf(gar.focus()) + 1, stack.size())) {
        Client other = gar.client(above);
        // A fullscreen transient of a fullscreen window is its toolbar, which is shaped to a strip.
        boolean isToolbar =
            other.isFullscreen()
                && Transients.parentOf(gar.state().current(), other)
                    .filter(Client::isFullscreen)
                    .isPresent();

        if (gar.state().current().find(other.id()).isPresent()
            && gar.scene(above).visible()
            && !isToolbar
            && (other.isTile() || other.isFullscreen())) {
          assertThat(gar.frame(above).intersection(gar.frame(gar.focus())).area())
              .as("what %d covers of %d", above, gar.focus())
              .isZero();
        }
      }
    }
  }

  @Property(seed = "3", tries = 500)
  void windowThatTakesNoInputNeverTakesTheFocusFromAnother(
      @ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = Steps.after(steps).open(STRANGER);
    gar.run("focus_window " + STRANGER);
    WindowId keyboard = new WindowId(98);
    assertThat(gar.noInput(keyboard.value()).focus()).isEqualTo(STRANGER);
    for (Change action :
        List.of(
            new Change.WindowClicked(keyboard),
            new Change.WindowHovered(keyboard),
            new Change.ActivationRequested(keyboard),
            new Change.IconifyRequested(keyboard),
            new Change.MapRequested(keyboard),
            new Change.StateRequested(keyboard, WindowState.FULLSCREEN, true))) {
      assertThat(gar.dispatch(action).focus()).as("after %s", action).isEqualTo(STRANGER);
    }
  }

  @Property(seed = "4", tries = 1000)
  void noOtherProgramCoversAFullscreenWindow(
      @ForAll(supplier = Steps.class) List<Step> before,
      @ForAll(supplier = Steps.class) List<Step> after) {
    TestState gar =
        Steps.after(before).run("set focus_on_activation smart", "set fullscreen_exclusive false");
    gar.open(
        STRANGER,
        Hints.ofClass("Game"),
        Map.of(),
        NewWindow.Origin.STARTED_BY_USER,
        WindowState.FULLSCREEN);
    for (Step step : Lists.filter(after, Step::isByAnApplication)) {
      step.tryOn(gar);
      assertThat(gar.focus()).isEqualTo(STRANGER);
      assertThat(
              Lists.filter(
                  gar.stack(), id -> gar.state().current().find(new WindowId(id)).isPresent()))
          .endsWith(STRANGER);
    }
  }

  @Property(seed = "5", tries = 500)
  void dialogOpensWithItsParentWhateverARuleSays(@ForAll(supplier = Steps.class) List<Step> steps) {
    State state = Steps.after(steps).state();
    for (Client parent : Lists.filter(state.clients(), client -> !client.isHidden())) {
      TestState gar = new TestState().apply(empty -> state);
      gar.open(
          STRANGER,
          TestState.hints(STRANGER, WindowType.DIALOG, parent.id().value()),
          Map.of("workspace", 2),
          NewWindow.Origin.NEW);
      assertThat(gar.state().workspaceOf(parent.id()).find(new WindowId(STRANGER))).isPresent();
    }
  }

  @Property(seed = "6", tries = 500)
  void windowOpensInSightOrIsOneKeyAway(
      @ForAll(supplier = Steps.class) List<Step> steps, @ForAll boolean elsewhere) {
    TestState gar =
        Steps.after(steps)
            .open(
                STRANGER,
                Hints.ofClass("Prompt"),
                elsewhere ? Map.of("workspace", 2) : Map.of(),
                NewWindow.Origin.NEW);
    if (gar.client(STRANGER).isUrgent()) {
      assertThat(gar.run("focus_urgent").focus()).isEqualTo(STRANGER);
    }
    assertThat(gar.scene(STRANGER).visible()).isTrue();
    assertThat(
            Fullscreen.covers(
                gar.state().workspaceOf(new WindowId(STRANGER)), gar.client(STRANGER)))
        .isFalse();
  }

  @Property(seed = "7", tries = 500)
  void minimizedTileComesBackToItsPlace(@ForAll(supplier = Steps.class) List<Step> steps) {
    TestState gar = Steps.after(steps);
    Function<TestState, List<Rect>> places =
        now -> {
          TileGeometry tiles = Tiles.of(now.state(), now.state().current());
          // The view of a strip follows the focus, and is no part of a tile's place.
          int start = tiles.columns().isEmpty() ? 0 : tiles.columns().get(0).x();
          return Lists.map(tiles.all(), placed -> placed.rect().movedBy(-start, 0));
        };
    Node tree = gar.tree();
    for (WindowId tile : gar.state().current().tiling().windows()) {
      // Smart gaps depend on which tab shows.
      List<Rect> before = places.apply(gar.run("focus_window " + tile));
      assertThat(gar.run("minimize " + tile, "unminimize").tree()).isEqualTo(tree);
      assertThat(places.apply(gar)).isEqualTo(before);
    }
  }
}
