package gar.display;

import gar.catalogue.Direction;
import gar.command.Desk;
import gar.command.Drag;
import gar.command.Focus;
import gar.command.WindowStates;
import gar.input.Chord;
import gar.layout.Look;
import gar.model.Client;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Connection;
import gar.x11.Event.ButtonEvent;
import gar.x11.InputRequests.PointerState;
import gar.x11.InputRequests.QueryPointer;
import gar.x11.Mask.EventMask;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Clicks, and the start of drags. */
final class Pointer {
  static final int MOVE_BUTTON = 1;
  static final int RESIZE_BUTTON = 3;
  static final int DRAG_EVENTS =
      EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE | EventMask.POINTER_MOTION;

  private static final int DOUBLE_CLICK_MILLIS = 400;

  /** The first eight directions of {@code _NET_WM_MOVERESIZE}, clockwise from the top left. */
  private static final List<Set<Direction>> GRIPS =
      List.of(
          Set.of(Direction.UP, Direction.LEFT),
          Set.of(Direction.UP),
          Set.of(Direction.UP, Direction.RIGHT),
          Set.of(Direction.RIGHT),
          Set.of(Direction.DOWN, Direction.RIGHT),
          Set.of(Direction.DOWN),
          Set.of(Direction.DOWN, Direction.LEFT),
          Set.of(Direction.LEFT));

  private static final int MOVE = 8;
  private static final int SIZE_BY_KEYBOARD = 9;
  private static final int MOVE_BY_KEYBOARD = 10;
  private static final int CANCEL = 11;

  private final Connection x;
  private final Desk desk;
  private final Frames frames;
  private final Keyboard keyboard;
  private final InputFocus focus;
  private final Dragging dragging;
  private @Nullable WindowId lastTitleClicked;
  private int lastClickTime;

  Pointer(
      Connection x,
      Desk desk,
      Frames frames,
      Keyboard keyboard,
      InputFocus focus,
      Dragging dragging) {
    this.x = x;
    this.desk = desk;
    this.frames = frames;
    this.keyboard = keyboard;
    this.focus = focus;
    this.dragging = dragging;
  }

  void on(ButtonEvent event) {
    Point point = new Point(event.rootX(), event.rootY());
    boolean onRoot = event.event().equals(x.root());
    if (dragging.isActive()) {
      dragging.on(event, point);
    } else if (!event.pressed()) {
      keyboard.strike(true, false, event.detail(), event.state(), () -> {});
    } else if (onRoot) {
      pressOnRoot(event, point);
    }
    if (event.pressed() && !onRoot) {
      try {
        pressOnFrame(event, point);
      } finally {
        dragging.thawLater(event.time());
      }
    }
  }

  /** An application's own title bar or grip is being dragged. */
  void onMoveResize(WindowId id, Point start, int direction) {
    if (direction == CANCEL) {
      dragging.cancel(id);
      return;
    }
    PointerState now = x.ask(new QueryPointer(x.root())).get();
    boolean byKeyboard = direction == SIZE_BY_KEYBOARD || direction == MOVE_BY_KEYBOARD;
    if (direction < 0
        || direction > CANCEL
        || dragging.isActive()
        || !(byKeyboard || now.anyButtonDown())) {
      return;
    }
    State state = desk.state();
    Point from =
        byKeyboard || !state.screen().root().contains(start)
            ? new Point(now.rootX(), now.rootY())
            : start;
    Optional<Drag> drag =
        direction == MOVE || direction == MOVE_BY_KEYBOARD
            ? Drag.move(state, state.client(id), from)
            : Drag.resize(state, state.client(id), from, GRIPS.get(byKeyboard ? 4 : direction));
    drag.ifPresent(chosen -> dragging.takeOver(chosen, from, byKeyboard));
  }

  /** A binding, a drag with the modifier, or a click on the bare root. */
  private void pressOnRoot(ButtonEvent event, Point point) {
    Optional<Client> under = clientIn(frames.ofFrame(event.child()));
    boolean isWheel = event.detail() >= 4 && event.detail() <= 7;
    Runnable focusUnder = () -> under.filter(client -> !isWheel).ifPresent(this::focus);
    if (keyboard.strike(true, true, event.detail(), event.state(), focusUnder) || isWheel) {
      return;
    }
    if (event.child().isNone()) {
      desk.change(state -> state.visiting(state.shownOn(state.screen().monitorAt(point)).index()));
      if (event.detail() == MOVE_BUTTON) {
        begin(Drag.resizeAtEdge(desk.state(), Optional.empty(), point), event, point);
      }
    } else if (under.isPresent()
        && keyboard.modifiers(event.state()) == Chord.modMask(desk.state().settings())) {
      focusUnder.run();
      begin(
          event.detail() == MOVE_BUTTON
              ? Drag.move(desk.state(), under.get(), point)
              : Drag.resizeNearest(desk.state(), under.get(), point),
          event,
          point);
    }
  }

  private void pressOnFrame(ButtonEvent event, Point point) {
    Frame frame = frames.ofFrame(event.event());
    Optional<Client> client = clientIn(frame);
    Look look = frame == null ? null : frame.look();
    if (frame == null
        || look == null
        || client.isEmpty()
        || event.detail() > RESIZE_BUTTON
        || dragging.isActive()) {
      return;
    }
    focus.reclaim(frame);
    Rect inner = look.frame().inset(look.trim().border());
    Optional<WindowId> title =
        Optional.ofNullable(look.bar())
            .flatMap(bar -> bar.windowAt(new Point(point.x() - inner.x(), point.y() - inner.y())));
    if (title.isPresent()) {
      pressOnTitle(desk.state().client(title.get()), event, point);
      return;
    }
    focus(client.get());
    if (!inner.contains(point) && event.detail() == MOVE_BUTTON) {
      begin(Drag.resizeAtEdge(desk.state(), client, point), event, point);
    }
  }

  private void pressOnTitle(Client client, ButtonEvent event, Point point) {
    focus(client);
    if (event.detail() != MOVE_BUTTON) {
      return;
    }
    boolean twice =
        client.id().equals(lastTitleClicked) && event.time() - lastClickTime <= DOUBLE_CLICK_MILLIS;
    lastTitleClicked = twice ? null : client.id();
    lastClickTime = event.time();
    if (twice) {
      desk.update(WindowStates.maximize(desk.state(), client.id(), !client.isMaximized()));
    } else {
      begin(Drag.move(desk.state(), client, point), event, point);
    }
  }

  private void begin(Optional<Drag> drag, ButtonEvent event, Point point) {
    drag.ifPresent(chosen -> dragging.begin(chosen, point, event.detail()));
  }

  private void focus(Client client) {
    if (client.canFocus()) {
      desk.update(Focus.on(desk.state(), client.id()));
    }
  }

  private Optional<Client> clientIn(@Nullable Frame frame) {
    return frame == null ? Optional.empty() : desk.state().find(frame.id());
  }
}
