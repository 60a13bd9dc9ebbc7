package gar.scene;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each window of a workspace its {@link StackPosition}. */
final class Stacking {
  /**
   * Each workspace has a range of ranks of its own, so that a change of focus restacks no other
   * workspace.
   */
  private static final int RANK_BITS = 20;

  private final Workspace workspace;
  private final boolean isCurrent;

  /** Whether a fullscreen window lies under its dialogs even while they have no focus. */
  private final boolean showsPopups;

  private final @Nullable Client focus;
  private final Set<WindowId> inFullscreenContainer;

  /**
   * The order of focus, from the window used longest ago. It is empty unless some tiles cover
   * others, since only then are tiles restacked on focus.
   */
  private final Map<WindowId, Integer> recency = new HashMap<>();

  Stacking(Workspace workspace, boolean isCurrent, boolean showsPopups) {
    this.showsPopups = showsPopups;
    this.workspace = workspace;
    this.isCurrent = isCurrent;
    this.focus = workspace.focus().orElse(null);
    this.inFullscreenContainer =
        workspace.fullscreenNode().map(at -> Set.copyOf(at.node().windows())).orElse(Set.of());
    if (workspace.layout().pilesTiles()
        || !inFullscreenContainer.isEmpty()
        || Lists.any(workspace.clients(), Stacking::isEnlarged)) {
      List<WindowId> order = workspace.focusHistory().order();
      order.forEach(window -> recency.put(window, order.size() - recency.size()));
    }
  }

  StackPosition positionOf(Client client) {
    if (client.hints().parent() == null) {
      return ownPosition(client);
    }
    List<Client> line = Transients.ancestry(workspace, client);
    StackPosition level = ownPosition(line.get(line.size() - 1));
    for (int i = line.size() - 2; i >= 0; i--) {
      level =
          staysOverItsParent(line.get(i), line.get(i + 1))
              ? ownPosition(line.get(i)).above(topOf(line.get(i + 1), level))
              : ownPosition(line.get(i));
    }
    return level;
  }

  /**
   * The dialog of a window in a fullscreen container must lie above all the windows of that
   * container.
   */
  private StackPosition topOf(Client parent, StackPosition position) {
    return inFullscreenContainer.contains(parent.id())
        ? new StackPosition(position.layer(), position.rank() + recency.size(), 0)
        : position;
  }

  /**
   * A dialog that is tiled or fullscreen would hide the window that the user has gone to. But the
   * toolbar of VirtualBox is a fullscreen transient, shaped to a strip, of its fullscreen machine.
   */
  private boolean staysOverItsParent(Client dialog, Client parent) {
    return (dialog.isFullscreen()
            ? parent.isFullscreen()
            : dialog.isFloating() && (showsPopups || !parent.isFullscreen()))
        || leadsToTheFocus(dialog);
  }

  /** Says whether a window has the focus, or one of its transients does. */
  private boolean leadsToTheFocus(Client client) {
    return focus != null && Transients.ancestry(workspace, focus).contains(client);
  }

  /**
   * Gives the position of a strip of tabs in a container that floats or is fullscreen, which lies
   * just under that container's windows.
   */
  StackPosition positionOfStripIn(Node container) {
    return container.windows().stream()
        .map(window -> ownPosition(workspace.find(window).orElseThrow()))
        .max(
            Comparator.comparingInt(StackPosition::layer)
                .thenComparing(Comparator.<StackPosition>reverseOrder()))
        .orElseThrow()
        .justBelow();
  }

  private StackPosition ownPosition(Client client) {
    boolean fullscreen = client.isFullscreen();
    if (client.hints().type().isNeverFocused() && client.isFloating()) {
      return new StackPosition(Layer.NOTIFICATIONS, client.raisedAt());
    } else if (fullscreen && !client.isHidden() && leadsToTheFocus(client)) {
      return inFront(client);
    } else if (inFullscreenContainer.contains(client.id())) {
      boolean hasFocus =
          focus != null
              && Fullscreen.inFront(workspace).isEmpty()
              && Lists.any(
                  Transients.ancestry(workspace, focus),
                  each -> inFullscreenContainer.contains(each.id()));
      return hasFocus
          ? inFront(client)
          : new StackPosition(Layer.TILES, rankOf(client) + recency.size());
    } else if (!client.isFloating() || fullscreen) {
      // Among the floats, a fullscreen one could hide the focused window.
      return new StackPosition(Layer.TILES, rankOf(client));
    }
    boolean wouldBeCovered = focus != null && !recency.isEmpty() && focus.id().equals(client.id());
    Layer layer =
        client.is(WindowState.ABOVE)
            ? Layer.ABOVE
            : client.is(WindowState.BELOW) && !wouldBeCovered ? Layer.BELOW : Layer.FLOATS;
    StackPosition position = new StackPosition(layer, client.raisedAt());
    return workspace.lastFocusedWith(client.id()).equals(client.id())
        ? position
        : position.justBelow();
  }

  /**
   * What is fullscreen on the focused workspace may span monitors, and so lies above what is
   * fullscreen elsewhere.
   */
  private StackPosition inFront(Client client) {
    return new StackPosition(
        Layer.FULLSCREEN, rankOf(client) + (isCurrent ? Long.MAX_VALUE / 2 : 0));
  }

  private long rankOf(Client client) {
    return recency.isEmpty()
        ? 0
        : ((long) workspace.id().value() << RANK_BITS) + recency.getOrDefault(client.id(), 0);
  }

  private static boolean isEnlarged(Client client) {
    return client.isFullscreen()
        || client.is(WindowState.MAXIMIZED_HORZ)
        || client.is(WindowState.MAXIMIZED_VERT);
  }
}
