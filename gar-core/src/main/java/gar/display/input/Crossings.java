package gar.display.input;

import gar.display.client.Frames;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.CreateNotify;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.EnterNotify;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.ServerRequests.NoOperation;
import gar.x11.protocol.Window;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Tells the crossings that the pointer made from those that a window made by moving under it. X
 * reports both alike, so it goes by the order of requests and by where other programs' windows
 * were.
 */
final class Crossings {
  /** The sequence numbers of requests that moved windows: from the first, to before the last. */
  private record RequestRange(long first, long end) {}

  /** Where another program's window was until a moment ago: until the request {@code end}. */
  private record Uncovered(@Nullable Rect area, long end) {}

  private final Connection x;
  private final Frames frames;
  private final Queue<RequestRange> ownMoves = new ArrayDeque<>();
  private final Map<Window, Rect> unmanaged = new HashMap<>();
  private final Queue<Uncovered> uncovered = new ArrayDeque<>();

  Crossings(Connection x, Frames frames) {
    this.x = x;
    this.frames = frames;
  }

  /** gar has moved windows or the pointer, from one request to now. */
  void ownMoveSince(long first) {
    ownMoves.add(new RequestRange(first, x.send(new NoOperation())));
  }

  /** Sees every event in order, and says whether the pointer's own movement caused it. */
  boolean isByPointer(EventEnvelope envelope) {
    ownMoves.removeIf(range -> range.end <= envelope.sequence());
    uncovered.removeIf(place -> place.end <= envelope.sequence());
    Event event = envelope.event();
    if (event instanceof CreateNotify made) {
      unmanaged.put(
          made.window(),
          outer(made.x(), made.y(), made.width(), made.height(), made.borderWidth()));
    } else if (event instanceof ConfigureNotify moved && moved.event().equals(x.root())) {
      uncover(moved.window());
      unmanaged.put(
          moved.window(),
          outer(moved.x(), moved.y(), moved.width(), moved.height(), moved.borderWidth()));
    } else if (event instanceof UnmapNotify gone && gone.event().equals(x.root())) {
      uncover(gone.window());
    } else if (event instanceof DestroyNotify gone) {
      unmanaged.remove(gone.window());
    } else if (ownMoves.isEmpty() || ownMoves.element().first > envelope.sequence()) {
      return event instanceof MotionNotify
          || (event instanceof EnterNotify enter
              && enter.mode() == EnterNotify.NORMAL
              && (!wasCovered(new Point(enter.rootX(), enter.rootY())) || hasMovedOn()));
    }
    return false;
  }

  /** While events are not seen, what is known of the windows goes stale. */
  void clear() {
    unmanaged.clear();
  }

  private void uncover(Window window) {
    if (!frames.isFrame(window) && !window.equals(x.root())) {
      uncovered.add(new Uncovered(unmanaged.get(window), x.send(new NoOperation())));
    }
  }

  private boolean wasCovered(Point point) {
    return uncovered.stream().anyMatch(place -> place.area == null || place.area.contains(point));
  }

  /**
   * Says whether the pointer has left the place that a popup uncovered. If the user moves it away
   * just as the popup closes, X reports a single crossing for both causes.
   */
  private boolean hasMovedOn() {
    PointerState now = x.ask(new QueryPointer(x.root())).get();
    return !wasCovered(new Point(now.rootX(), now.rootY()));
  }

  private static Rect outer(int left, int top, int width, int height, int border) {
    return new Rect(left, top, width + 2 * border, height + 2 * border);
  }
}
