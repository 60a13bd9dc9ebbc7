package gar.display;

import gar.catalogue.Setting;
import gar.command.Desk;
import gar.command.Focus;
import gar.layout.Looks;
import gar.model.Client;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Connection;
import gar.x11.Event;
import gar.x11.Event.ConfigureNotify;
import gar.x11.Event.EnterNotify;
import gar.x11.Event.MotionNotify;
import gar.x11.Event.UnmapNotify;
import gar.x11.InputRequests.PointerState;
import gar.x11.InputRequests.QueryPointer;
import gar.x11.InputRequests.WarpPointer;
import gar.x11.Mask.Attribute;
import gar.x11.Mask.EventMask;
import gar.x11.Received;
import gar.x11.ServerRequests.NoOperation;
import gar.x11.Values;
import gar.x11.WindowRequests.ChangeWindowAttributes;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * {@code focus_follows_mouse} and {@code mouse_follows_focus}. X reports the pointer entering a
 * window also when it is the window that moved, so those reports are told apart and passed over.
 */
final class Hover {
  /** How soon after a menu has closed an EnterNotify is put down to that. */
  private static final long SAME_MOMENT_NANOS = 20_000_000;

  /** The sequence numbers of requests that moved windows: from the first, to before the last. */
  private record Stir(long first, long end) {}

  private final Connection x;
  private final Desk desk;
  private final Frames frames;
  private final Queue<Stir> stirs = new ArrayDeque<>();
  private long strangerMovedAt = System.nanoTime() - SAME_MOMENT_NANOS;
  private int rootEvents;
  private @Nullable State last;

  Hover(Connection x, Desk desk, Frames frames) {
    this.x = x;
    this.desk = desk;
    this.frames = frames;
  }

  /** Sees every event, in order. */
  void observe(Received received) {
    if (!desk.state().get(Setting.FOCUS_FOLLOWS_MOUSE) || received.synthetic()) {
      return;
    }
    while (!stirs.isEmpty() && stirs.element().end <= received.sequence()) {
      stirs.remove();
    }
    Event event = received.event();
    if (!stirs.isEmpty() && stirs.element().first <= received.sequence()) {
      return;
    } else if (event instanceof UnmapNotify || event instanceof ConfigureNotify) {
      strangerMovedAt = System.nanoTime();
    } else if (event instanceof EnterNotify enter
        && enter.mode() == EnterNotify.NORMAL
        && enter.detail() != EnterNotify.INFERIOR
        && System.nanoTime() - strangerMovedAt >= SAME_MOMENT_NANOS) {
      Frame frame = frames.ofFrame(enter.event());
      if (frame != null
          && frame.look() != null
          && frame.look().visible()
          && desk.state().find(frame.id()).filter(Client::canFocus).isPresent()) {
        desk.update(Focus.on(desk.state(), frame.id()));
      }
    } else if (event instanceof MotionNotify motion && motion.child().isNone()) {
      desk.change(
          state ->
              state.visiting(
                  state
                      .shownOn(state.screen().monitorAt(new Point(motion.rootX(), motion.rootY())))
                      .index()));
    }
  }

  /**
   * To be called once a state is on the screen. Windows moved, if at all, from request {@code
   * first} on.
   */
  void settle(State state, boolean moved, long first, boolean dragging) {
    boolean follows = state.get(Setting.FOCUS_FOLLOWS_MOUSE);
    boolean warped =
        state != last
            && last != null
            && !dragging
            && state.get(Setting.MOUSE_FOLLOWS_FOCUS)
            && warp(last, state);
    last = state;
    if (follows && (moved || warped)) {
      stirs.add(new Stir(first, x.send(new NoOperation())));
    }
    // Motion over the root is how the pointer enters an empty monitor.
    int wanted =
        Ownership.ROOT_EVENTS
            | EventMask.BUTTON_PRESS
            | EventMask.BUTTON_RELEASE
            | (follows && state.screen().monitors().size() > 1 ? EventMask.POINTER_MOTION : 0);
    if (wanted != rootEvents) {
      rootEvents = wanted;
      x.send(new ChangeWindowAttributes(x.root(), Values.of(Attribute.EVENT_MASK, wanted)));
    }
  }

  private boolean warp(State before, State state) {
    Optional<WindowId> focused = state.focused().map(Client::id);
    if (focused.equals(before.focused().map(Client::id))
        && state.current().index() == before.current().index()) {
      return false;
    }
    Rect target =
        focused
            .map(id -> Looks.of(state, id).frame())
            .orElse(state.monitorOf(state.current()).area());
    PointerState pointer = x.ask(new QueryPointer(x.root())).get();
    if (target.contains(new Point(pointer.rootX(), pointer.rootY()))) {
      return false;
    }
    x.send(new WarpPointer(x.root(), target.centre().x(), target.centre().y()));
    return true;
  }
}
