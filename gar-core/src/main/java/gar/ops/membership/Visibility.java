package gar.ops.membership;

import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.Nodes;
import gar.model.Stamps;
import gar.model.State;
import gar.model.TilePlace;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Windows that are out of sight on any workspace: minimized, in a scratchpad, or swallowed. */
public final class Visibility {
  private Visibility() {}

  /**
   * Hides a window, and remembers its place. A modal dialog takes the window that it blocks along.
   */
  public static State minimize(State state, WindowId window) {
    Client client = Transients.blockedBy(state.workspaceOf(window), state.client(window));
    if (client.isHidden()) {
      return state;
    }
    State marked =
        state.with(
            client.withTilePlace(
                TilePlace.of(state.workspaceOf(window).tiling(), client.id()).orElse(null)));
    return hide(Stamps.raise(marked, client.id()), client.id());
  }

  /** Minimizes each window of a node. */
  public static State minimizeAll(State state, NodeRef node) {
    State next = state;
    for (WindowId window : Nodes.windowsOf(state, node)) {
      next = minimize(next, window);
    }
    return next;
  }

  /**
   * An application asks to be minimized. A tile stays, and so does a window that is fullscreen or
   * out of sight, since SDL games ask whenever they lose the focus.
   */
  public static State iconify(State state, WindowId window) {
    Client client = state.client(window);
    boolean granted =
        client.isFloat()
            && state.isShown(state.workspaceOf(window))
            && !client.isFullscreen()
            && !client.is(WindowState.TILE_FULLSCREEN);
    return granted ? hide(Stamps.raise(state, window), window) : state;
  }

  /** Hides a window, with its dialogs and with the rest of its floating container. */
  public static State hide(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window).withoutTile(window);
    for (Client client : goingWith(workspace, window)) {
      workspace = workspace.with(client.with(WindowState.HIDDEN, true));
    }
    return state.with(workspace);
  }

  /**
   * Brings a hidden window back with all that went with it. A window from a scratchpad comes to the
   * focused workspace.
   */
  public static State unhide(State state, WindowId window) {
    return unhide(state, window, state.current().id());
  }

  /**
   * Brings a hidden window back with all that went with it. A window from a scratchpad comes to
   * {@code target}.
   */
  public static State unhide(State state, WindowId window, WorkspaceId target) {
    if (!state.client(window).isHidden()) {
      return state;
    }
    WindowId root = HiddenWindows.rootOf(state, state.client(window)).id();
    State next =
        state.links().scratchpads().containsKey(root)
            ? WorkspaceMembership.moveAndInsert(state, root, target)
            : state;
    Workspace workspace = next.workspaceOf(root);
    List<WindowId> together = workspace.floatingWith(root);
    for (Client each : goingWith(workspace, root)) {
      boolean stays =
          !together.contains(each.id()) && state.links().isInScratchpadOrSwallowed(each.id());
      workspace =
          stays
              ? workspace
              : workspace.with(each.with(WindowState.HIDDEN, false).withTilePlace(null));
    }
    Client client = next.client(root);
    if (!client.isFloating()) {
      Optional<Node> tree =
          client.tilePlace() == null
              ? Optional.empty()
              : client.tilePlace().restore(workspace.tiling(), root);
      workspace =
          tree.isPresent()
              ? workspace.withTree(tree.get())
              : Insertion.insert(next, workspace, new Leaf(root));
    }
    return next.with(workspace).with(next.links().withSwallowed(root, null));
  }

  /**
   * Lists a window, the others in its floating container, the dialogs of each, and the floating
   * containers of those.
   */
  private static List<Client> goingWith(Workspace workspace, WindowId window) {
    return workspace.floatingWith(window).stream()
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each), Transients.of(workspace, each).stream().map(Client::id)))
        .flatMap(each -> workspace.floatingWith(each).stream())
        .distinct()
        .map(each -> workspace.find(each).orElseThrow())
        .toList();
  }
}
