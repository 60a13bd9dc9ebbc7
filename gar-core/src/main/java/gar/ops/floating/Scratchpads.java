package gar.ops.floating;

import gar.api.CommandException;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowLinks;
import gar.ops.focus.Focus;
import gar.ops.membership.Visibility;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.FloatLayout;
import gar.placement.WorkArea;
import gar.tree.WindowId;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeSet;

/** Windows that wait out of sight under a name, and come to any workspace. */
public final class Scratchpads {

  private Scratchpads() {}

  /** Hides a window under a name. A modal dialog takes the window that it blocks along. */
  public static State put(State state, WindowId named, String name) {
    Client client = Transients.blockedBy(state.workspaceOf(named), state.client(named));
    WindowId window = client.id();
    State next = Floats.set(state, window, true);
    if (client.floatGeometry() == null) {
      // A tile's place would cover what the scratchpad is called up beside.
      Rect free = WorkArea.of(state, state.workspaceOf(window));
      Rect size =
          client.hints().size().fit(free.sized(free.width() * 3 / 5, free.height() * 3 / 5));
      Rect place = FloatLayout.centred(state, client, size, free);
      next = Floats.placeOn(next, next.client(window), place, state.monitorOf(window).area());
      next = Floats.placeByRules(next, window, client.rules());
    }
    return Visibility.hide(next, window)
        .with(next.links().withScratchpad(window, name).withSwallowed(window, null));
  }

  /** Takes every window that no longer floats out of its scratchpad. */
  public static State withoutTiles(State state) {
    WindowLinks links = state.links();
    for (WindowId member : state.links().scratchpads().keySet()) {
      links = state.client(member).isFloating() ? links : links.withScratchpad(member, null);
    }
    return links == state.links() ? state : state.with(links);
  }

  /** Toggles the window that is out, or else shows the one that has waited longest. */
  public static State toggle(State state, String name) {
    Map<WindowId, String> members = state.links().scratchpads();
    Client chosen =
        state.clients().stream()
            .filter(client -> name.equals(members.get(client.id())))
            .min(
                Comparator.comparing((Client client) -> client.isHidden())
                    .thenComparingLong(Client::raisedAt))
            .orElseThrow(
                () ->
                    CommandException.notAmong("scratchpad", name, new TreeSet<>(members.values()))
                        .asNothingToDo());
    return toggle(state, chosen.id());
  }

  /** Hides a scratchpad's window if it is in sight on the focused workspace, and else shows it. */
  public static State toggle(State state, WindowId window) {
    if (!state.links().scratchpads().containsKey(window)) {
      throw new CommandException("Window " + window + " is in no scratchpad");
    }
    boolean isInSight =
        state
            .current()
            .find(window)
            .filter(each -> each.isFloat() && !Fullscreen.covers(state.current(), each))
            .isPresent();
    return isInSight
        ? Visibility.hide(state, window)
        : Focus.on(WorkspaceMembership.moveAndInsert(state, window, state.current().id()), window);
  }
}
