package gar.ops.membership;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.Stamps;
import gar.model.State;
import gar.model.TilePlace;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.Optional;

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

  /** Hides a window, and its dialogs with it. */
  public static State hide(State state, WindowId window) {
    Workspace workspace = state.workspaceOf(window).withoutTile(window);
    for (Client client :
        Lists.with(Transients.of(workspace, window), workspace.find(window).orElseThrow())) {
      workspace = workspace.with(client.with(WindowState.HIDDEN, true));
    }
    return state.with(workspace);
  }

  /**
   * Brings a hidden window back with all that went with it: to the focused workspace if it is from
   * a scratchpad.
   */
  public static State unhide(State state, WindowId window) {
    if (!state.client(window).isHidden()) {
      return state;
    }
    WindowId root = HiddenWindows.rootOf(state, state.client(window)).id();
    State next =
        state.links().scratchpads().containsKey(root)
            ? WorkspaceMembership.moveAndInsert(state, root, state.current().id())
            : state;
    Client client = next.client(root);
    Workspace workspace =
        next.workspaceOf(root).with(client.with(WindowState.HIDDEN, false).withTilePlace(null));
    for (Client dialog : Transients.of(workspace, root)) {
      boolean stays = state.links().isInScratchpadOrSwallowed(dialog.id());
      workspace = stays ? workspace : workspace.with(dialog.with(WindowState.HIDDEN, false));
    }
    if (!client.isFloating()) {
      Optional<Node> tree =
          client.tilePlace() == null
              ? Optional.empty()
              : client.tilePlace().restore(workspace.tiling(), root);
      workspace =
          tree.isPresent()
              ? workspace.withTree(tree.get())
              : Insertion.insert(next, workspace, root);
    }
    return next.with(workspace).with(next.links().withSwallowed(root, null));
  }
}
