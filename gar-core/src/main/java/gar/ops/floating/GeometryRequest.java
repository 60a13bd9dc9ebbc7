package gar.ops.floating;

import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.Dock;
import gar.model.State;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.tree.WindowId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An application's or a pager's wish for a window's geometry. A part that is null stays.
 *
 * @param gravity as in {@link SizeHints}, or zero for the window's own
 */
public record GeometryRequest(
    @Nullable Integer x,
    @Nullable Integer y,
    @Nullable Integer width,
    @Nullable Integer height,
    int gravity) {
  private static final int MAX_COORDINATE = 32_000;

  /**
   * Docks and ordinary floats get their wish. Tiles, enlarged windows and those in a floating
   * container stay as they are.
   */
  public State applyTo(State state, WindowId window) {
    Optional<Dock> dock = state.screen().findDock(window);
    if (dock.isPresent()) {
      Rect rect = resize(dock.get().rect());
      Rect moved = rect.at(part(x, 0, rect.x()), part(y, 0, rect.y()));
      return state.with(state.screen().with(dock.get().withRect(moved)));
    }
    Client client = state.client(window);
    if (!client.isFloating()
        || client.isFullscreen()
        || client.isMaximized()
        || FloatLayout.isInContainer(state, client)) {
      return state;
    }
    int pull =
        gravity >= 1 && gravity <= SizeHints.STATIC
            ? gravity
            : state.get(Setting.FLOATS_PLACE_THEMSELVES)
                ? SizeHints.STATIC
                : client.hints().size().gravity();
    Point shift = FrameExtents.of(state, client).shift(pull);
    Rect now = FloatLayout.placeOf(state, client);
    Rect size = client.hints().size().fit(resize(now));
    // With no new position, the point that the gravity names keeps still as the size changes.
    int anchor = pull == SizeHints.STATIC ? 0 : pull - 1;
    int left = now.x() + now.width() * (anchor % 3) / 2 - size.width() * (anchor % 3) / 2;
    int top = now.y() + now.height() * (anchor / 3) / 2 - size.height() * (anchor / 3) / 2;
    Rect wanted = size.at(part(x, shift.x(), left), part(y, shift.y(), top));
    if (size.width() > now.width() || size.height() > now.height()) {
      boolean staysHere =
          state.isOn(state.workspaceOf(window), state.screen().monitorAt(wanted))
              || !state.isShown(state.workspaceOf(window));
      wanted =
          FloatLayout.shrunkToFit(
              state,
              staysHere
                  ? state.workspaceOf(window)
                  : state.shownOn(state.screen().monitorAt(wanted)),
              client,
              wanted);
    }
    return wanted.equals(now) ? state : FloatPlacement.place(state, window, wanted);
  }

  private Rect resize(Rect rect) {
    return rect.sized(length(width, rect.width()), length(height, rect.height()));
  }

  private static int length(@Nullable Integer wish, int present) {
    return wish == null || wish < 1 || wish > MAX_COORDINATE ? present : wish;
  }

  private static int part(@Nullable Integer wish, int shift, int present) {
    return wish == null
        ? present
        : Math.max(-MAX_COORDINATE, Math.min(wish, MAX_COORDINATE)) + shift;
  }
}
