package gar.placement;

import static java.util.Objects.requireNonNull;

import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;

/** Where floats are. Each rectangle here has the frame's corner and the client's size. */
public final class FloatLayout {
  private FloatLayout() {}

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
    FrameExtents extents = FrameExtents.of(state, client);
    Rect room = extents.placed(free);
    Rect limit =
        client.hints().decorated() && client.hints().struts().isEmpty()
            ? room
            : state.monitorOf(workspace).area();
    if (place.width() <= limit.width() && place.height() <= limit.height()) {
      return place;
    }
    Rect size =
        client
            .hints()
            .size()
            .fit(
                place.sized(
                    Math.min(place.width(), room.width()),
                    Math.min(place.height(), room.height())));
    return extents.around(size).pushedInto(free).sized(size.width(), size.height());
  }

  /** A size, with the corner that puts its frame in the middle of an area, and in the work area. */
  public static Rect centred(State state, Client client, Rect size, Rect area) {
    Rect free = WorkArea.of(state, state.screen().monitorAt(area));
    return FrameExtents.of(state, client)
        .around(size)
        .centredOn(area)
        .pushedInto(free)
        .sized(size.width(), size.height());
  }
}
