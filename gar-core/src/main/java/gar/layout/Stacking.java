package gar.layout;

import gar.catalogue.LayoutName;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each window of a workspace its {@link Level}. */
final class Stacking {
  private final Workspace workspace;
  private final @Nullable Client focus;

  /** Tiles are restacked on focus only if some cover others. */
  private final boolean tilesOverlap;

  Stacking(Workspace workspace) {
    this.workspace = workspace;
    this.focus = workspace.focus().orElse(null);
    this.tilesOverlap =
        workspace.tiling().layout() == LayoutName.MONOCLE
            || workspace.lastUsed(Stacking::isEnlarged).isPresent();
  }

  Level levelOf(Client client) {
    if (client.hints().parent() == null) {
      return ownLevel(client);
    }
    List<Client> line = Transients.lineOf(workspace, client);
    Level level = ownLevel(line.get(line.size() - 1));
    for (int i = line.size() - 2; i >= 0; i--) {
      level = ownLevel(line.get(i)).above(level);
    }
    return level;
  }

  private Level ownLevel(Client client) {
    boolean fullscreen = client.is(Flag.FULLSCREEN);
    if (client.hints().type().isPassing() && client.is(Flag.FLOATING)) {
      return new Level(Layer.NOTIFICATIONS, client.raised());
    } else if (fullscreen && (focus == null || focus.id().equals(client.id()))) {
      return new Level(Layer.FULLSCREEN, client.used());
    } else if (!client.is(Flag.FLOATING) || (fullscreen && focus != null && focus.isTile())) {
      // Among the floats, a fullscreen one would hide the focused tile.
      return new Level(Layer.TILES, tilesOverlap ? client.used() : 0);
    }
    Layer layer =
        client.is(Flag.ABOVE) && !fullscreen
            ? Layer.ABOVE
            : client.is(Flag.BELOW)
                    && (focus == null || !focus.id().equals(client.id()) || !tilesOverlap)
                ? Layer.BELOW
                : Layer.FLOATS;
    return new Level(layer, client.raised());
  }

  private static boolean isEnlarged(Client client) {
    return client.is(Flag.FULLSCREEN)
        || client.is(Flag.MAXIMIZED_HORZ)
        || client.is(Flag.MAXIMIZED_VERT);
  }
}
