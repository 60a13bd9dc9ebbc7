package gar.model;

import gar.collect.Lists;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Optional;

/** Finds the windows and containers of a state that commands name. */
public final class Nodes {
  private Nodes() {}

  /** Gives the window or else the container with an id, or throws a {@link CommandException}. */
  public static NodeRef withId(State state, int id) {
    boolean isContainer =
        state.find(new WindowId(id)).isEmpty() && exists(state, new ContainerId(id));
    return isContainer ? new ContainerId(id) : state.client(new WindowId(id)).id();
  }

  /** Gives the selected container, or else the focused window. */
  public static Optional<NodeRef> focused(State state) {
    return state.selected().map(Zipper::ref).or(() -> state.focused().map(Client::id));
  }

  /** Finds what has a mark, if it is still there. */
  public static Optional<NodeRef> marked(State state, String mark) {
    return Optional.ofNullable(state.links().marks().get(mark)).filter(node -> exists(state, node));
  }

  /** Lists the marks that are on something, in alphabetical order. */
  public static List<String> marks(State state) {
    return state.links().marks().keySet().stream()
        .filter(mark -> marked(state, mark).isPresent())
        .sorted()
        .toList();
  }

  public static boolean exists(State state, NodeRef node) {
    return node instanceof WindowId window
        ? state.find(window).isPresent()
        : holder(state, node).isPresent();
  }

  public static Workspace workspaceOf(State state, NodeRef node) {
    return node instanceof WindowId window
        ? state.workspaceOf(window)
        : holder(state, node).orElseThrow();
  }

  /** Finds a node in its workspace's tiled tree. It gives nothing for what floats or is hidden. */
  public static Optional<Zipper> tiled(State state, NodeRef node) {
    return workspaceOf(state, node).zipperTo(node);
  }

  /** Finds a node in its workspace's tiled tree or in a floating container. */
  public static Optional<Zipper> inAnyTree(State state, NodeRef node) {
    return workspaceOf(state, node).tiling().find(node);
  }

  /** Gives the window itself, or the last used window of a container. */
  public static Client lastUsed(State state, NodeRef node) {
    return node instanceof WindowId window
        ? state.client(window)
        : workspaceOf(state, node).lastFocusedIn(inAnyTree(state, node).orElseThrow().node());
  }

  /** Lists the window itself, or the windows of a container. */
  public static List<WindowId> windowsOf(State state, NodeRef node) {
    return node instanceof WindowId window
        ? List.of(window)
        : inAnyTree(state, node).orElseThrow().node().windows();
  }

  /**
   * Lists the floats that move and close with a node. Only the root has any, since it stands for
   * its workspace.
   */
  public static List<WindowId> floatsOf(State state, NodeRef node) {
    Workspace workspace = workspaceOf(state, node);
    return node.equals(workspace.root().ref())
        ? Lists.map(Lists.filter(workspace.floats(), client -> !client.isSticky()), Client::id)
        : List.of();
  }

  private static Optional<Workspace> holder(State state, NodeRef container) {
    return Lists.first(
        state.workspaces(),
        each -> each.tiling().find(container).filter(at -> at.container().size() > 0).isPresent());
  }
}
