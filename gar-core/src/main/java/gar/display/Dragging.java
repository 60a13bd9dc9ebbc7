package gar.display;

import gar.catalogue.Setting;
import gar.command.Desk;
import gar.command.Drag;
import gar.command.Focus;
import gar.command.Undo;
import gar.model.Flag;
import gar.model.Point;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Connection;
import gar.x11.Event.ButtonEvent;
import gar.x11.Event.KeyEvent;
import gar.x11.Event.MotionNotify;
import gar.x11.InputRequests.AllowEvents;
import gar.x11.InputRequests.GrabKeyboard;
import gar.x11.InputRequests.GrabPointer;
import gar.x11.InputRequests.QueryPointer;
import gar.x11.InputRequests.UngrabKeyboard;
import gar.x11.InputRequests.UngrabPointer;
import gar.x11.InputRequests.WarpPointer;
import gar.x11.Keysyms;
import gar.x11.Request;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Holds the pointer and the keyboard while a {@link Drag} lasts. */
final class Dragging {
  /** A hand shakes this much in a click. */
  private static final int SLACK = 3;

  private static final int KEY_STEP = 10;

  /**
   * A drag under way. It ends with the release of its {@code button}, or of any if that is zero.
   */
  private record Hold(Drag drag, State before, Point start, int button) {}

  private final Connection x;
  private final Desk desk;
  private final Keyboard keyboard;
  private final Cursors cursors;
  private final Outline preview;
  private @Nullable Hold hold;
  private Point pointer = new Point(0, 0);
  private boolean underway;
  private boolean moved;
  private OptionalInt frozenAt = OptionalInt.empty();

  Dragging(Connection x, Desk desk, Keyboard keyboard, Cursors cursors) {
    this.x = x;
    this.desk = desk;
    this.keyboard = keyboard;
    this.cursors = cursors;
    this.preview = new Outline(x);
  }

  boolean isActive() {
    return hold != null;
  }

  /** Begins with a press that gar has received, so that its release is sure to come too. */
  void begin(Drag drag, Point start, int button) {
    hold = new Hold(drag, desk.state(), start, button);
    pointer = start;
    underway = false;
    moved = false;
    x.send(grab(drag));
  }

  /** Begins for an application, unless the button has come up or the pointer is another's. */
  void takeOver(Drag drag, Point start, boolean byKeyboard) {
    begin(drag, start, 0);
    boolean grabbed = x.ask(grab(drag)).reply().orElse(false);
    if (!grabbed || !(byKeyboard || x.ask(new QueryPointer(x.root())).get().anyButtonDown())) {
      end();
    } else if (byKeyboard) {
      getUnderway();
    }
  }

  /** A press on an unfocused frame has frozen the pointer. It goes on once the focus has moved. */
  void thawLater(int time) {
    frozenAt = OptionalInt.of(time);
  }

  /** Only the last of many motions is acted on. */
  void on(MotionNotify event) {
    track(new Point(event.rootX(), event.rootY()));
  }

  void on(ButtonEvent event, Point point) {
    Hold held = hold;
    if (held != null && !event.pressed() && (held.button == 0 || held.button == event.detail())) {
      track(point);
      drop(held);
    }
  }

  void on(KeyEvent event) {
    Hold held = hold;
    if (held == null || !event.pressed()) {
      return;
    }
    int across = keyboard.is(event, Keysyms.RIGHT) ? 1 : keyboard.is(event, Keysyms.LEFT) ? -1 : 0;
    int down = keyboard.is(event, Keysyms.DOWN) ? 1 : keyboard.is(event, Keysyms.UP) ? -1 : 0;
    if (keyboard.is(event, Keysyms.ESCAPE)) {
      cancel(held.drag.window());
    } else if (keyboard.is(event, Keysyms.RETURN)) {
      drop(held);
    } else if (across != 0 || down != 0) {
      track(new Point(pointer.x() + across * KEY_STEP, pointer.y() + down * KEY_STEP));
      x.send(new WarpPointer(x.root(), pointer.x(), pointer.y()));
    }
  }

  void cancel(WindowId window) {
    Hold held = hold;
    if (held != null && held.drag.window().equals(window)) {
      end();
      State reverted = Undo.revert(held.before, desk.state());
      desk.update(desk.state().hasFocus(window) ? Focus.on(reverted, window) : reverted);
    }
  }

  /** Brings the desk up to date with the pointer. */
  void catchUp() {
    Hold held = hold;
    if (held != null
        && desk.state()
            .find(held.drag.window())
            .filter(client -> !client.is(Flag.HIDDEN))
            .isEmpty()) {
      end();
    } else if (held != null && moved) {
      moved = false;
      desk.update(held.drag.to(desk.state(), pointer));
    }
  }

  /** To be called once a state is on the screen. */
  void settle(State state) {
    preview.show(
        hold != null && underway ? hold.drag.preview(state, pointer) : Optional.empty(),
        state.get(Setting.BORDER_COLOR_SWAP_TARGET),
        state.screen().scale());
    if (frozenAt.isPresent()) {
      x.send(new AllowEvents(AllowEvents.REPLAY_POINTER, frozenAt.getAsInt()));
      frozenAt = OptionalInt.empty();
    }
  }

  private void track(Point point) {
    pointer = point;
    if (hold != null && !underway && point.distanceTo(hold.start) > SLACK) {
      getUnderway();
    }
    moved = underway;
  }

  /** Not sooner, because grabbing the keyboard sends focus events, and a mere click should not. */
  private void getUnderway() {
    underway = true;
    x.send(new GrabKeyboard(x.root(), Request.CURRENT_TIME));
  }

  private void drop(Hold held) {
    end();
    if (underway && desk.state().find(held.drag.window()).isPresent()) {
      desk.update(Undo.remember(held.before, held.drag.drop(desk.state(), pointer)));
    }
  }

  private void end() {
    hold = null;
    x.send(new UngrabPointer(Request.CURRENT_TIME));
    x.send(new UngrabKeyboard(Request.CURRENT_TIME));
  }

  private GrabPointer grab(Drag drag) {
    return new GrabPointer(
        x.root(), Pointer.DRAG_EVENTS, cursors.forDragging(drag.sides()), Request.CURRENT_TIME);
  }
}
