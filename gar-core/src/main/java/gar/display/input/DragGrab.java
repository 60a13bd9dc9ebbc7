package gar.display.input;

import gar.api.Setting;
import gar.command.Change;
import gar.command.Store;
import gar.display.root.Cursors;
import gar.display.root.ManagedScreen;
import gar.display.ui.Outline;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.State;
import gar.model.WorkspaceId;
import gar.ops.drag.Drag;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.extension.Keysyms;
import gar.x11.extension.XTest;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.EventCode;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.InputRequests.GrabKeyboard;
import gar.x11.protocol.InputRequests.GrabPointer;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.InputRequests.UngrabKeyboard;
import gar.x11.protocol.InputRequests.UngrabPointer;
import gar.x11.protocol.InputRequests.WarpPointer;
import gar.x11.protocol.Request;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the pointer and the keyboard while a {@link Drag} lasts. */
public final class DragGrab {
  /** The pointer may move this many pixels in a click. */
  private static final int DRAG_THRESHOLD = 3;

  private static final int KEY_STEP = 10;

  /** A drag that ends with the release of its {@code button}, or of any if that is zero. */
  private record ActiveDrag(Drag drag, State before, Point start, int button) {}

  /** A workspace's button on a bar. */
  public record WorkspaceButton(WorkspaceId workspace, Rect area) {}

  /** Finds the button at a point of the root. */
  public interface WorkspaceButtons {
    Optional<WorkspaceButton> at(Point point);
  }

  private final Connection x;
  private final WorkspaceButtons buttons;
  private final Store store;
  private final Keyboard keyboard;
  private final Cursors cursors;
  private final Outline preview;
  private @Nullable ActiveDrag active;
  private Point pointer = new Point(0, 0);
  private boolean moving;
  private boolean moved;
  private boolean frozen;
  private boolean passesClick;

  /** The request with which gar last made a click itself. */
  private long ownClick = -1;

  public DragGrab(ManagedScreen screen, Store store, Keyboard keyboard, WorkspaceButtons buttons) {
    this.buttons = buttons;
    this.x = screen.x();
    this.store = store;
    this.keyboard = keyboard;
    this.cursors = screen.cursors();
    this.preview = new Outline(screen);
  }

  public boolean isActive() {
    return active != null;
  }

  boolean isMoving() {
    return active != null && moving;
  }

  /** Begins with a press that gar has received, so that its release is sure to come too. */
  void begin(Drag drag, Point start, int button) {
    active = new ActiveDrag(drag, store.state(), start, button);
    pointer = start;
    moving = false;
    moved = false;
    passesClick = false;
    x.send(grab(drag));
  }

  /**
   * Has the drag that has just begun give its click to the application, if the pointer does not
   * move. X cannot pass a press on once its release has come, so the click is made again.
   */
  void passClickOn() {
    passesClick = true;
  }

  /** Says whether a press with this sequence number is one that gar has made itself. */
  boolean isOwnClick(long sequence) {
    return sequence == ownClick;
  }

  /** Begins for an application, unless the button has come up or the pointer is another's. */
  void takeOver(Drag drag, Point start, boolean byKeyboard) {
    begin(drag, start, 0);
    boolean grabbed = x.ask(grab(drag)).reply().orElse(false);
    if (!grabbed || !(byKeyboard || x.ask(new QueryPointer(x.root())).get().anyButtonDown())) {
      end();
    } else if (byKeyboard) {
      startMoving();
    }
  }

  /** Passes a press that has frozen the pointer on to the application, once the focus has moved. */
  void replayAfterRender() {
    frozen = true;
  }

  /** Only the last of many motions is acted on. */
  public void on(MotionNotify event) {
    track(new Point(event.rootX(), event.rootY()));
  }

  void on(ButtonEvent event, Point point) {
    ActiveDrag held = active;
    if (held != null && !event.pressed() && (held.button == 0 || held.button == event.detail())) {
      track(point);
      drop(held);
    }
  }

  /**
   * A key that means nothing to the drag runs its {@code binding}, if a whole window is being
   * carried.
   */
  public void on(KeyEvent event, Runnable binding) {
    ActiveDrag held = active;
    if (held == null || !event.pressed()) {
      return;
    }
    int across = keyboard.is(event, Keysyms.RIGHT) ? 1 : keyboard.is(event, Keysyms.LEFT) ? -1 : 0;
    int down = keyboard.is(event, Keysyms.DOWN) ? 1 : keyboard.is(event, Keysyms.UP) ? -1 : 0;
    if (keyboard.is(event, Keysyms.ESCAPE)) {
      cancel(held.drag.window());
    } else if (held.button != 0
        && held.drag.sides().isEmpty()
        && keyboard.holdsModifier(event.state())
        && !keyboard.bindingsAt(false, event.detail(), event.state()).isEmpty()) {
      carryThrough(held, binding);
    } else if (keyboard.is(event, Keysyms.RETURN)) {
      drop(held);
    } else if (across != 0 || down != 0) {
      track(new Point(pointer.x() + across * KEY_STEP, pointer.y() + down * KEY_STEP));
      x.send(new WarpPointer(x.root(), pointer.x(), pointer.y()));
    } else if (held.drag.sides().isEmpty()) {
      carryThrough(held, binding);
    }
  }

  /**
   * Runs a binding. If that goes to another workspace the window comes along, and the pointer too
   * if the workspace is on another monitor.
   */
  private void carryThrough(ActiveDrag held, Runnable binding) {
    State before = store.state();
    binding.run();
    State after = store.state();
    WindowId window = held.drag.window();
    if (after.isCurrent(before.current()) || after.find(window).isEmpty()) {
      return;
    }
    store.dispatch(new Change.DragCarried(window));
    Rect from = after.screen().monitorAt(pointer).area();
    Rect to = after.monitorOf(after.current()).area();
    if (!from.equals(to)) {
      pointer =
          new Rect(pointer.x(), pointer.y(), 1, 1)
              .movedBy(to.x() - from.x(), to.y() - from.y())
              .pushedInto(to)
              .centre();
      x.send(new WarpPointer(x.root(), pointer.x(), pointer.y()));
    }
    startMoving();
    moved = true;
  }

  private Optional<WorkspaceButton> buttonUnder(ActiveDrag held) {
    return held.drag.sides().isEmpty() ? buttons.at(pointer) : Optional.empty();
  }

  void cancel(WindowId window) {
    ActiveDrag held = active;
    if (held != null && held.drag.window().equals(window)) {
      end();
      store.dispatch(new Change.DragCancelled(held.drag, held.before));
    }
  }

  /** Brings the state up to date with the pointer. */
  public void followPointer() {
    ActiveDrag held = active;
    if (held != null
        && store.state().find(held.drag.window()).filter(client -> !client.isHidden()).isEmpty()) {
      end();
    } else if (held != null && moved) {
      moved = false;
      store.dispatch(new Change.DragMoved(held.drag, pointer));
    }
  }

  /** To be called once a state is on the screen. */
  public void previewAndReplay(State state) {
    ActiveDrag held = active;
    preview.show(
        held != null && moving
            ? buttonUnder(held)
                .map(WorkspaceButton::area)
                .or(() -> held.drag.preview(state, pointer))
            : Optional.empty(),
        state.get(Setting.BORDER_COLOR_SWAP_TARGET),
        state.screen().scale());
    if (frozen) {
      // The click's own time would be ignored if a key has begun a grab since.
      x.send(new AllowEvents(AllowEvents.REPLAY_POINTER, Request.CURRENT_TIME));
      frozen = false;
    }
  }

  private void track(Point point) {
    pointer = point;
    if (active != null && !moving && point.distanceTo(active.start) > DRAG_THRESHOLD) {
      startMoving();
    }
    moved = moving;
  }

  /** Not sooner, because grabbing the keyboard sends focus events, and a mere click should not. */
  private void startMoving() {
    moving = true;
    x.send(new GrabKeyboard(x.root(), Request.CURRENT_TIME, InputRequests.ASYNC));
  }

  private void drop(ActiveDrag held) {
    end();
    if (moving && store.state().find(held.drag.window()).isPresent()) {
      store.dispatch(
          buttonUnder(held)
              .<Change>map(
                  button ->
                      new Change.DragSent(held.drag.window(), held.before, button.workspace()))
              .orElseGet(() -> new Change.DragDropped(held.drag, held.before, pointer)));
    } else if (!moving && passesClick && x.has(Extension.XTEST)) {
      ownClick = x.send(new XTest.FakeInput(EventCode.BUTTON_PRESS, held.button, 0, 0));
      x.send(new XTest.FakeInput(EventCode.BUTTON_RELEASE, held.button, 0, 0));
    }
  }

  private void end() {
    active = null;
    x.send(new UngrabPointer(Request.CURRENT_TIME));
    x.send(new UngrabKeyboard(Request.CURRENT_TIME));
  }

  private GrabPointer grab(Drag drag) {
    return new GrabPointer(
        x.root(), Grabs.DRAG_EVENTS, cursors.forDragging(drag.sides()), Request.CURRENT_TIME);
  }
}
