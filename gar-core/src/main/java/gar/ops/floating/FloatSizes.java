package gar.ops.floating;

import gar.api.Direction;
import gar.api.Length;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.State;
import gar.placement.FloatLayout;
import gar.placement.WorkArea;
import java.util.Optional;

/** Resizes floats. A window in a floating container stands for that whole container. */
public final class FloatSizes {
  /** How far the user can shrink a float that has no minimum of its own. */
  private static final int MIN_SIZE = 50;

  private static final int USABLE_WIDTH = 75;
  private static final int USABLE_HEIGHT = 50;

  private FloatSizes() {}

  /** Carries out {@code resize}, whose {@code amount} is a share of the monitor. */
  public static State grow(State state, Client client, Direction direction, double amount) {
    if (!client.isFloat()) {
      return state;
    }
    Rect monitor = state.monitorOf(client.id()).area();
    Rect now = FloatLayout.placeOf(state, client);
    SizeHints hints = FloatLayout.sizeHintsOf(state, client);
    boolean across = direction.isHorizontal();
    int pixels = (int) Math.round(amount * (across ? monitor.width() : monitor.height()));
    int step =
        Math.max(pixels, pixels == 0 ? 0 : (across ? hints.width() : hints.height()).step())
            * (direction.isForward() ? 1 : -1);
    int length = across ? now.width() : now.height();
    int grown =
        Math.min(length + step, Math.max(length, across ? monitor.width() : monitor.height()));
    Rect wanted = across ? now.sized(grown, now.height()) : now.sized(now.width(), grown);
    return FloatPlacement.placeOn(
        state, client.unmaximized(), resized(hints, now, wanted), monitor);
  }

  /** The size that the user gets by resizing. With a fixed aspect, one side pulls the other. */
  public static Rect resized(SizeHints hints, Rect from, Rect wanted) {
    int width =
        Math.max(wanted.width(), hints.width().least() > 0 ? 1 : Math.min(MIN_SIZE, from.width()));
    int height =
        Math.max(
            wanted.height(), hints.height().least() > 0 ? 1 : Math.min(MIN_SIZE, from.height()));
    if (hints.maxAspect() > 0 && height == from.height()) {
      height =
          Math.max(height, (int) Math.min(Short.MAX_VALUE, Math.ceil(width / hints.maxAspect())));
    } else if (width == from.width()) {
      width =
          Math.max(width, (int) Math.min(Short.MAX_VALUE, Math.ceil(height * hints.minAspect())));
    }
    return hints.fit(wanted.sized(width, height));
  }

  /**
   * Moves one side of a float's frame outwards by a length, of which a share is one of the monitor.
   */
  public static State growSide(State state, Client client, Direction side, Length by) {
    Rect frame = FloatLayout.frameOf(state, client);
    Rect monitor = state.monitorOf(client.id()).area();
    SizeHints hints = FloatLayout.sizeHintsOf(state, client);
    int pixels = by.within(side.isHorizontal() ? monitor.width() : monitor.height());
    int step =
        Integer.signum(pixels)
            * Math.max(
                Math.abs(pixels), (side.isHorizontal() ? hints.width() : hints.height()).step());
    Rect grown =
        usable(
            side.isHorizontal()
                ? frame.sized(frame.width() + step, frame.height())
                : frame.sized(frame.width(), frame.height() + step));
    return withFrame(
        state,
        client,
        side.isForward()
            ? grown
            : grown.at(frame.right() - grown.width(), frame.bottom() - grown.height()));
  }

  /**
   * Gives a float's frame a size, of which a share is one of the work area. What is left out stays.
   */
  public static State resizeTo(
      State state, Client client, Optional<Length> width, Optional<Length> height) {
    Rect frame = FloatLayout.frameOf(state, client);
    Rect free = WorkArea.of(state, state.workspaceOf(client.id()));
    return withFrame(
        state,
        client,
        frame.sized(
            width.map(length -> length.within(free.width())).orElse(frame.width()),
            height.map(length -> length.within(free.height())).orElse(frame.height())));
  }

  /** Enlarges a frame to the least size that i3 gives a float. */
  public static Rect usable(Rect frame) {
    return frame.sized(
        Math.max(USABLE_WIDTH, frame.width()), Math.max(USABLE_HEIGHT, frame.height()));
  }

  private static State withFrame(State state, Client client, Rect frame) {
    SizeHints hints = FloatLayout.sizeHintsOf(state, client);
    Rect wanted =
        FloatLayout.extentsOf(state, client)
            .placed(FloatLayout.isInContainer(state, client) ? usable(frame) : frame);
    Rect place =
        hints.maxAspect() > 0
            ? resized(hints, FloatLayout.placeOf(state, client), wanted)
            : hints.fit(wanted);
    return FloatPlacement.placeOn(
        state, client.unmaximized(), place, state.monitorOf(client.id()).area());
  }
}
