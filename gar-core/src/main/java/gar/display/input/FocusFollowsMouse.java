package gar.display.input;

import gar.api.Setting;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.root.WmSelection;
import gar.model.Client;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.ops.Focus;
import gar.scene.SceneBuilder;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.EnterNotify;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.InputRequests.WarpPointer;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.ServerRequests.NoOperation;
import gar.x11.protocol.Values;
import gar.x11.protocol.WindowRequests.ChangeWindowAttributes;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * {@code focus_follows_mouse} and {@code mouse_follows_focus}. X reports the pointer entering a
 * window also when it is the window that moved, so those reports are told apart and passed over.
 */
public final class FocusFollowsMouse {
  /** How soon after a menu has closed an EnterNotify is put down to that. */
  private static final long SAME_MOMENT_NANOS = 20_000_000;

  /** The sequence numbers of requests that moved windows: from the first, to before the last. */
  private record RequestRange(long first, long end) {}

  private final Connection x;
  private final Store store;
  private final Frames frames;
  private final Queue<RequestRange> ownMoves = new ArrayDeque<>();
  private long otherWindowMovedAt = System.nanoTime() - SAME_MOMENT_NANOS;
  private int rootEvents;
  private @Nullable State last;

  public FocusFollowsMouse(Connection x, Store store, Frames frames) {
    this.x = x;
    this.store = store;
    this.frames = frames;
  }

  /** Sees every event, in order. */
  public void observe(EventEnvelope envelope) {
    if (!store.state().get(Setting.FOCUS_FOLLOWS_MOUSE) || envelope.synthetic()) {
      return;
    }
    while (!ownMoves.isEmpty() && ownMoves.element().end <= envelope.sequence()) {
      ownMoves.remove();
    }
    Event event = envelope.event();
    if (!ownMoves.isEmpty() && ownMoves.element().first <= envelope.sequence()) {
      return;
    } else if (event instanceof UnmapNotify || event instanceof ConfigureNotify) {
      otherWindowMovedAt = System.nanoTime();
    } else if (event instanceof EnterNotify enter
        && enter.mode() == EnterNotify.NORMAL
        && enter.detail() != EnterNotify.INFERIOR
        && System.nanoTime() - otherWindowMovedAt >= SAME_MOMENT_NANOS) {
      Frame frame = frames.ofFrame(enter.event());
      if (frame != null
          && frame.look() != null
          && frame.look().visible()
          && store.state().find(frame.id()).filter(Client::canFocus).isPresent()) {
        store.update(Focus.on(store.state(), frame.id()));
      }
    } else if (event instanceof MotionNotify motion && motion.child().isNone()) {
      store.change(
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
  public void afterRender(State state, boolean moved, long first, boolean dragGrab) {
    boolean follows = state.get(Setting.FOCUS_FOLLOWS_MOUSE);
    boolean warped =
        state != last
            && last != null
            && !dragGrab
            && state.get(Setting.MOUSE_FOLLOWS_FOCUS)
            && warp(last, state);
    last = state;
    if (follows && (moved || warped)) {
      ownMoves.add(new RequestRange(first, x.send(new NoOperation())));
    }
    // Motion over the root is how the pointer enters an empty monitor.
    int wanted =
        WmSelection.ROOT_EVENTS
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
            .map(id -> SceneBuilder.of(state, id).frame())
            .orElse(state.monitorOf(state.current()).area());
    PointerState pointer = x.ask(new QueryPointer(x.root())).get();
    if (target.contains(new Point(pointer.rootX(), pointer.rootY()))) {
      return false;
    }
    x.send(new WarpPointer(x.root(), target.centre().x(), target.centre().y()));
    return true;
  }
}
