package gar.scene;

import gar.api.LayoutName;
import gar.model.Client;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each window of a workspace its {@link StackPosition}. */
final class Stacking {
  private final Workspace workspace;
  private final @Nullable Client focus;

  /** Tiles are restacked on focus only if some cover others. */
  private final boolean tilesOverlap;

  Stacking(Workspace workspace) {
    this.workspace = workspace;
    this.focus = workspace.focus().orElse(null);

    this.tilesOverlap =
        workspace.layout() == LayoutName.MONOCLE
            || workspace.lastFocused(Stacking::isEnlarged).isPresent();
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
              ? ownPosition(line.get(i)).above(level)
              : ownPosition(line.get(i));
    }
    return level;
  }

  /**
   * A dialog that is tiled or fullscreen would hide the window that the user has gone to. But the
   * toolbar of VirtualBox is a fullscreen transient, shaped to a strip, of its fullscreen machine.
   */
  private boolean staysOverItsParent(Client dialog, Client parent) {
    return (dialog.isFullscreen() ? parent.isFullscreen() : dialog.isFloating())
        || leadsToTheFocus(dialog);
  }

  /** Says whether a window has the focus, or one of its transients does. */
  private boolean leadsToTheFocus(Client client) {
    return focus != null && Transients.ancestry(workspace, focus).contains(client);
  }

  private StackPosition ownPosition(Client client) {
    boolean fullscreen = client.isFullscreen();
    if (client.hints().type().isNeverFocused() && client.isFloating()) {
      return new StackPosition(Layer.NOTIFICATIONS, client.raisedAt());
    } else if (fullscreen && !client.isHidden() && leadsToTheFocus(client)) {
      return new StackPosition(Layer.FULLSCREEN, client.focusedAt());
    } else if (!client.isFloating() || fullscreen) {
      // Among the floats, a fullscreen one could hide the focused window.
      return new StackPosition(Layer.TILES, tilesOverlap ? client.focusedAt() : 0);
    }
    Layer layer =
        client.is(WindowState.ABOVE)
            ? Layer.ABOVE
            : client.is(WindowState.BELOW)
                    && (focus == null || !focus.id().equals(client.id()) || !tilesOverlap)
                ? Layer.BELOW
                : Layer.FLOATS;
    return new StackPosition(layer, client.raisedAt());
  }

  private static boolean isEnlarged(Client client) {
    return client.isFullscreen()
        || client.is(WindowState.MAXIMIZED_HORZ)
        || client.is(WindowState.MAXIMIZED_VERT);
  }
}
