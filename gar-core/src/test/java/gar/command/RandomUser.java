package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.CommandException;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.Point;
import gar.model.State;
import gar.model.WindowId;
import gar.ops.Focus;
import gar.ops.LayoutRestore;
import gar.ops.RecentWindows;
import gar.ops.Visibility;
import gar.ops.drag.Drag;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Does anything at all to a desk, with a few windows. The same seed does the same things. */
public final class RandomUser {
  private static final int WINDOWS = 8;
  private static final List<String> COMMANDS =
      List.of(
          "focus DIR",
          "swap DIR",
          "swap DIR",
          "resize DIR 0.3",
          "group DIR",
          "group DIR",
          "preselect DIR",
          "equalize",
          "balance",
          "toggle_split",
          "ungroup",
          "tab next",
          "tab_style stacked",
          "layout bsp",
          "layout bsp",
          "layout grid",
          "layout monocle",
          "layout master_stack",
          "undo",
          "undo",
          "redo",
          "workspace WS",
          "move_to_workspace WS",
          "move_to_workspace WS ID",
          "workspace_next",
          "workspace_back",
          "focus_monitor next",
          "move_to_monitor DIR",
          "toggle_floating",
          "toggle_floating ID",
          "cycle_floating",
          "toggle_layer",
          "float_geometry 5000 -70 30 2000 ID",
          "toggle_fullscreen",
          "toggle_maximize",
          "toggle_sticky ID",
          "toggle_tile_fullscreen",
          "scratchpad_move s ID",
          "scratchpad_toggle s",
          "mark m ID",
          "focus_mark m",
          "unmark m",
          "focus_window ID",
          "focus_recent next",
          "set gap_inner 700",
          "set gap_outer 9",
          "set gap_inner 0",
          "set titlebar_enabled true",
          "set workspace_switch bring",
          "set workspace_switch bring_hidden",
          "set workspace_switch per_monitor",
          "set workspaces 1,2",
          "set workspaces 3,x,1,4",
          "set follow_window_on_move true");

  public final TestState store = new TestState();
  private final Random random;

  public RandomUser(long seed) {
    random = new Random(seed);
  }

  public void act() {
    int id = 1 + random.nextInt(WINDOWS);
    boolean open = store.state.find(new WindowId(id)).isPresent();
    try {
      switch (random.nextInt(20)) {
        case 0, 1, 2, 3, 4 -> openOrClose(id, open);
        case 5 ->
            store.plug(
                Stream.of(TestState.LEFT, TestState.RIGHT, TestState.FAR)
                    .filter(monitor -> random.nextBoolean())
                    .toArray(Monitor[]::new));
        case 6 -> drag(id);
        case 7 ->
            store.apply(
                state ->
                    random.nextBoolean()
                        ? RecentWindows.endCycle(state)
                        : LayoutRestore.load(state.visiting(0), LayoutRestore.capture(state)));
        case 8 ->
            store.apply(
                state ->
                    state.client(new WindowId(id)).isFloat()
                        ? Visibility.hide(state, new WindowId(id))
                        : Focus.activate(state, new WindowId(id)));
        default ->
            store.run(
                pick(COMMANDS)
                    .replace("DIR", pick(EnumNames.of(Direction.values())))
                    .replace("WS", pick(List.of("1", "2", "6")))
                    .replace("ID", "" + id));
      }
    } catch (CommandException failure) {
      assertThat(failure.reason()).matches("Unknown .*|.* has no tiles to save");
    }
  }

  private void openOrClose(int id, boolean open) {
    int other = 1 + random.nextInt(WINDOWS);
    if (open) {
      store.close(random.nextBoolean() ? id : 0);
      return;
    }
    switch (random.nextInt(6)) {
      case 0 -> store.dialog(id, other == id ? 0 : other);
      case 1 -> store.open(id, Map.of("swallow", true));
      case 2, 3 -> store.startFrom(other, id);
      default -> store.open(id);
    }
  }

  private void drag(int id) {
    State before = store.state;
    Client client = before.client(new WindowId(id));
    Point start = store.frame(id).centre();
    Point end = new Point(random.nextInt(4000), random.nextInt(1080));
    (random.nextBoolean()
            ? Drag.move(before, client, start)
            : Drag.resizeNearest(before, client, start))
        .ifPresent(drag -> store.apply(state -> Undo.remember(before, drag.drop(state, end))));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
