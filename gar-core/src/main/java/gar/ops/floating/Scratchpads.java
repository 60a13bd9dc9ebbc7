package gar.ops.floating;

import gar.api.CommandException;
import gar.api.Length;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowLinks;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.ops.focus.Focus;
import gar.ops.membership.Visibility;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.FloatLayout;
import gar.placement.WorkArea;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Windows that wait out of sight under a name, and come to any workspace. */
public final class Scratchpads {

  private Scratchpads() {}

  /**
   * Hides a window or a container under a name. A modal dialog takes the window that it blocks
   * along.
   */
  public static State put(State state, NodeRef named, String name) {
    return put(state, named, name, Optional.empty(), Optional.empty());
  }

  /**
   * Hides a node in a scratchpad. If a length is given, the frame is centred with that size, where
   * a share refers to the work area.
   */
  public static State put(
      State state, NodeRef named, String name, Optional<Length> width, Optional<Length> height) {
    NodeRef node =
        named instanceof WindowId dialog
            ? Transients.blockedBy(state.workspaceOf(dialog), state.client(dialog)).id()
            : named;
    Client client = Nodes.lastUsed(state, node);
    WindowId window = client.id();
    State next = Stamps.raise(Floats.set(state, node, true), window);
    if (client.floatGeometry() == null
        || (client.isTile() && FloatLayout.isInContainer(next, client))) {
      // A tile's place would cover what the scratchpad is called up beside.
      Rect free = WorkArea.of(state, state.workspaceOf(window));
      Rect size =
          FloatLayout.sizeHintsOf(next, client)
              .fit(free.sized(free.width() * 3 / 5, free.height() * 3 / 5));
      next =
          FloatPlacement.placeOn(
              next,
              next.client(window),
              FloatLayout.centred(next, next.client(window), size, free),
              state.monitorOf(window).area());
      next = FloatPlacement.placeByRules(next, window, client.rules());
    }
    if (width.isPresent() || height.isPresent()) {
      next =
          FloatPlacement.centre(
              FloatSizes.resizeTo(next, next.client(window), width, height), window);
    }
    WindowLinks links = next.links();
    for (WindowId each : next.workspaceOf(window).floatingWith(window)) {
      links = links.withScratchpad(each, name).withSwallowed(each, null);
    }
    return Visibility.hide(next, window).with(links);
  }

  /** Takes every window that no longer floats out of its scratchpad. */
  public static State withoutTiles(State state) {
    WindowLinks links = state.links();
    for (WindowId member : state.links().scratchpads().keySet()) {
      links = state.client(member).isFloating() ? links : links.withScratchpad(member, null);
    }
    return links == state.links() ? state : state.with(links);
  }

  /** Finds the window of a scratchpad that is out, or else the one that has waited longest. */
  public static WindowId next(State state, String name) {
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
    return chosen.id();
  }

  /**
   * Hides a scratchpad's window if it is in sight on the focused workspace, and else shows it
   * there.
   */
  public static State toggle(State state, WindowId window) {
    State raised = Stamps.raise(requireMember(state, window), window);
    Workspace here = state.current();
    WindowId face = state.workspaceOf(window).lastFocusedWith(window);
    // A window that its own fullscreen dialog covers is as much in sight as it can be.
    boolean isInSight =
        here.find(face)
            .filter(
                each ->
                    each.isFloat()
                        && (!Fullscreen.covers(here, each)
                            || Transients.descendsFrom(
                                here, Fullscreen.inFront(here).orElseThrow(), face)))
            .isPresent();
    return isInSight
        ? Visibility.hide(raised, window)
        : Focus.on(WorkspaceMembership.moveAndInsert(raised, window, here.id()), face);
  }

  /** Shows a scratchpad's window on a workspace, and leaves the focus where it is. */
  public static State showOn(State state, WindowId window, WorkspaceId target) {
    State moved = WorkspaceMembership.moveAndInsert(requireMember(state, window), window, target);
    State shown = Stamps.raise(Visibility.unhide(moved, window, target), window);
    Workspace there = shown.workspace(target);
    return Focus.keep(state, shown.with(there.with(there.focusHistory().touch(window))));
  }

  private static State requireMember(State state, WindowId window) {
    if (!state.links().scratchpads().containsKey(window)) {
      throw new CommandException("Window " + window + " is in no scratchpad");
    }
    return state;
  }
}
