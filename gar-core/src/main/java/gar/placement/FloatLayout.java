package gar.placement;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;

/**
 * Where floats are. Each rectangle here has the frame's corner and the client's size. A floating
 * container has no frame of its own, and each of its windows has the whole container's rectangle.
 */
public final class FloatLayout {
  private FloatLayout() {}

  /** Gives what the frame adds to a float's place. */
  public static FrameExtents extentsOf(State state, Client client) {
    return isInContainer(state, client) ? FrameExtents.NONE : FrameExtents.of(state, client);
  }

  /** Gives the sizes that a float's place may have. */
  public static SizeHints sizeHintsOf(State state, Client client) {
    return isInContainer(state, client) ? SizeHints.NONE : client.hints().size();
  }

  public static boolean isInContainer(State state, Client client) {
    return Lists.any(
        state.workspaces(), each -> each.tiling().floatingContainerOf(client.id()).isPresent());
  }

  /**
   * Gives the outside of a float's frame, or of its floating container, when it is not enlarged.
   */
  public static Rect frameOf(State state, Client client) {
    return extentsOf(state, client).around(placeOf(state, client));
  }

  public static Rect placeOf(State state, Client client) {
    return placeOf(state, state.workspaceOf(client.id()), client);
  }

  /** A float's place on its workspace's monitor, when it is not enlarged. */
  public static Rect placeOf(State state, Workspace workspace, Client client) {
    FloatGeometry geometry = requireNonNull(client.floatGeometry());
    Rect monitor = state.monitorOf(workspace).area();
    boolean isSmaller =
        monitor.width() < geometry.monitor().width()
            || monitor.height() < geometry.monitor().height();
    return isSmaller
        ? shrunkToFit(state, workspace, client, geometry.on(monitor))
        : geometry.on(monitor);
  }

  /**
   * Shrinks a window that is too large into the work area, as far as its hints allow. One that
   * draws its own frame may be as large as the monitor, as borderless games are.
   */
  public static Rect shrunkToFit(State state, Workspace workspace, Client client, Rect place) {
    Rect free = WorkArea.of(state, workspace);
    FrameExtents extents = extentsOf(state, client);
    Rect room = extents.placed(free);
    Rect limit =
        client.hints().decorated() && client.hints().struts().isEmpty()
            ? room
            : state.monitorOf(workspace).area();
    if (place.width() <= limit.width() && place.height() <= limit.height()) {
      return place;
    }
    Rect size =
        sizeHintsOf(state, client)
            .fit(
                place.sized(
                    Math.min(place.width(), room.width()),
                    Math.min(place.height(), room.height())));
    return extents.around(size).pushedInto(free).sized(size.width(), size.height());
  }

  /** A size, with the corner that puts its frame in the middle of an area, and in the work area. */
  public static Rect centred(State state, Client client, Rect size, Rect area) {
    Rect free = WorkArea.of(state, state.screen().monitorAt(area));
    return extentsOf(state, client)
        .around(size)
        .centredOn(area)
        .pushedInto(free)
        .sized(size.width(), size.height());
  }
}
