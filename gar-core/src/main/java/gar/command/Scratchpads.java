package gar.command;

import gar.catalogue.Refusal;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeSet;

/** Windows that wait out of sight under a name, and come to any workspace. */
public final class Scratchpads {
  private static final double SHARE_OF_MONITOR = 0.6;

  private Scratchpads() {}

  static State put(State state, WindowId window, String name) {
    Client client = state.client(window);
    State next = Floats.set(state, window, true);
    if (client.placement() == null) {
      // A tile's place would cover what the scratchpad is called up beside.
      Rect free = WorkArea.of(state, state.workspaceOf(window));
      Rect size =
          client
              .hints()
              .size()
              .fit(
                  free.sized(
                      (int) (free.width() * SHARE_OF_MONITOR),
                      (int) (free.height() * SHARE_OF_MONITOR)));
      next =
          Floats.placeOn(
              next,
              next.client(window),
              Opening.centred(state, client, size, free),
              state.monitorOf(state.workspaceOf(window)).area());
      next = Floats.setGeometry(next, window, client.verdict()::find);
    }
    return Hiding.hide(next, window)
        .with(next.tags().withScratchpad(window, name).withSwallowed(window, null));
  }

  /** Toggles the window that is out, or else shows the one that has waited longest. */
  static State toggle(State state, String name) {
    Map<WindowId, String> members = state.tags().scratchpads();
    Client chosen =
        state.clients().stream()
            .filter(client -> name.equals(members.get(client.id())))
            .min(
                Comparator.comparing((Client client) -> client.is(Flag.HIDDEN))
                    .thenComparingLong(Client::used))
            .orElseThrow(
                () -> Refusal.notAmong("scratchpad", name, new TreeSet<>(members.values())));
    return toggle(state, chosen.id());
  }

  /** Hides a scratchpad's window if it is on the focused workspace, and else brings it here. */
  public static State toggle(State state, WindowId window) {
    if (!state.tags().scratchpads().containsKey(window)) {
      throw new Refusal("Window " + window + " is in no scratchpad");
    }
    return state.current().find(window).filter(Client::isFloat).isPresent()
        ? Hiding.hide(state, window)
        : Focus.on(Moves.carry(state, window, state.current().index()), window);
  }
}
