package gar.display.input;

import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Change;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.root.WmSelection;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.State;
import gar.scene.SceneBuilder;
import gar.scene.Surface;
import gar.tree.WindowId;
import gar.ui.views.TitleStrip;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event.EnterNotify;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.InputRequests.WarpPointer;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code focus_follows_mouse}, {@code mouse_follows_focus} and {@code mouse_follows_monitor}. */
public final class FocusFollowsMouse {

  private final Connection x;
  private final Store store;
  private final Frames frames;
  private final Crossings crossings;

  private int rootEvents;
  private @Nullable State last;
  private long lastCalls;

  public FocusFollowsMouse(Connection x, Store store, Frames frames) {
    this.x = x;
    this.store = store;
    this.frames = frames;
    this.crossings = new Crossings(x, frames);
  }

  /** Sees every event, in order. During a drag it moves no focus. */
  void observe(EventEnvelope envelope, boolean dragging) {
    if (!store.state().get(Setting.FOCUS_FOLLOWS_MOUSE)) {
      crossings.clear();
    } else if (!crossings.isByPointer(envelope) || dragging) {
      return;
    } else if (envelope.event() instanceof EnterNotify enter
        && enter.detail() != EnterNotify.INFERIOR) {
      Frame frame = frames.ofFrame(enter.event());
      if (frame != null
          && frame.scene() != null
          && frame.scene().visible()
          && store.state().find(frame.id()).isPresent()) {
        store.dispatch(new Change.WindowHovered(frame.id()));
      } else if (frames.surfaces.shownBy(enter.event()).map(Surface::content).orElse(null)
          instanceof TitleStrip strip) {
        Lists.first(
                strip.titles(),
                title -> title.active() && store.state().find(title.window()).isPresent())
            .ifPresent(title -> store.dispatch(new Change.WindowHovered(title.window())));
      }
    } else if (envelope.event() instanceof MotionNotify motion && motion.child().isNone()) {
      store.dispatch(new Change.PointerOnRoot(new Point(motion.rootX(), motion.rootY())));
    }
  }

  /** gar has moved windows or the pointer, from request {@code first} to now. */
  void movedSince(long first) {
    if (store.state().get(Setting.FOCUS_FOLLOWS_MOUSE)) {
      crossings.ownMoveSince(first);
    }
  }

  void followFocus(State state, boolean dragging) {
    boolean follows = state.get(Setting.FOCUS_FOLLOWS_MOUSE);
    if (state != last && last != null && !dragging) {
      warp(last, state);
    }
    last = state;
    lastCalls = store.calls();

    // Motion over the root is how the pointer enters an empty monitor.
    int wanted =
        WmSelection.ROOT_EVENTS
            | EventMask.BUTTON_PRESS
            | EventMask.BUTTON_RELEASE
            | (follows && state.monitors().size() > 1 ? EventMask.POINTER_MOTION : 0);
    if (wanted != rootEvents) {
      rootEvents = wanted;
      x.setAttribute(x.root(), Attribute.EVENT_MASK, wanted);
    }
  }

  private void warp(State before, State state) {
    boolean followsFocus = state.get(Setting.MOUSE_FOLLOWS_FOCUS);
    boolean followsMonitor =
        state.get(Setting.MOUSE_FOLLOWS_MONITOR)
            && store.calls() != lastCalls
            && !state.isOn(state.current(), before.monitorOf(before.current()));
    if (!followsFocus && !followsMonitor) {
      return;
    }
    Optional<WindowId> focused = state.focused().map(Client::id);
    if (!followsMonitor
        && focused.equals(before.focused().map(Client::id))
        && state.current().is(before.current())) {
      return;
    }
    Rect monitor = state.monitorOf(state.current()).area();
    Rect target =
        focused.map(id -> SceneBuilder.of(state, id).frame().intersection(monitor)).orElse(monitor);
    PointerState pointer = x.ask(new QueryPointer(x.root())).get();
    if (!(followsFocus ? target : monitor).contains(new Point(pointer.rootX(), pointer.rootY()))) {
      movedSince(x.send(new WarpPointer(x.root(), target.centre().x(), target.centre().y())));
    }
  }
}
