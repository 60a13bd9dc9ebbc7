package gar.i3;

import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Optional;

/**
 * The ids of i3's containers. A window's is its own, and each other kind has a range above those.
 */
public final class ConIds {
  private static final long RANGE = 1L << 32;
  private static final int WORKSPACES = 1;
  private static final int OUTPUTS = 2;
  private static final int CONTAINERS = 3;
  private static final int FLOATS = 4;
  private static final int PLACES = 5;

  public static final long ROOT = OUTPUTS * RANGE;

  private ConIds() {}

  public static long of(Workspace workspace) {
    return WORKSPACES * RANGE + workspace.id().value();
  }

  public static long of(Container container) {
    return CONTAINERS * RANGE + container.id();
  }

  public static long ofFloatAround(WindowId window) {
    return FLOATS * RANGE + window.value();
  }

  /** An output's own, and the next four are those of its parts. */
  public static long ofOutput(String name) {
    return ROOT + 8 + 8L * (name.hashCode() & 0xFFFFFFF);
  }

  /** For what has no id in gar: an empty place, or a container that a layout has made. */
  public static long ofPlace(Workspace workspace, int number) {
    return PLACES * RANGE + ((workspace.id().value() & 0xFFFFL) << 16) + number;
  }

  /**
   * Finds the window or container with an id. The container around a float stands for what floats
   * in it.
   */
  public static Optional<NodeRef> node(State state, long id) {
    long kind = id / RANGE;
    NodeRef node = kind == CONTAINERS ? new ContainerId((int) id) : new WindowId((int) id);
    if (!(kind == 0 || kind == FLOATS || kind == CONTAINERS) || !Nodes.exists(state, node)) {
      return Optional.empty();
    }
    return Optional.of(
        kind == FLOATS
            ? Nodes.inAnyTree(state, node)
                .map(at -> Zipper.at(at.root()).ref())
                .filter(root -> Nodes.lastUsed(state, node).isFloating())
                .orElse(node)
            : node);
  }

  public static Optional<Workspace> workspace(State state, long id) {
    return state.workspaces().stream().filter(each -> of(each) == id).findFirst();
  }
}
