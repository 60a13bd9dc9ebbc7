package gar.display.input;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.Direction;
import gar.api.Parameter;
import gar.api.Setting;
import gar.command.Change;
import gar.command.Store;
import gar.config.ClickArea;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.geometry.Point;
import gar.model.Client;
import gar.model.State;
import gar.ops.drag.Drag;
import gar.scene.Surface;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.tree.Zipper;
import gar.ui.views.TitleStrip;
import gar.x11.Connection;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Clicks, and the start of drags. */
public final class Pointer {

  /** The first eight directions of {@code _NET_WM_MOVERESIZE}, clockwise from the top left. */
  private static final List<Set<Direction>> EDGES =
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
  private final Store store;
  private final Frames frames;
  private final Keyboard keyboard;
  private final BindingPresses presses;
  private final InputFocus focus;
  private final DragGrab dragGrab;
  private final TitleClicks titleClicks;

  /** Whether a button has gone down since the server last said that none is. */
  private boolean mayBeClicking;

  Pointer(
      Connection x,
      Store store,
      Frames frames,
      Keyboard keyboard,
      BindingPresses presses,
      InputFocus focus,
      DragGrab dragGrab) {
    this.x = x;
    this.store = store;
    this.frames = frames;
    this.keyboard = keyboard;
    this.presses = presses;
    this.focus = focus;
    this.dragGrab = dragGrab;
    this.titleClicks = new TitleClicks(store, presses, dragGrab, this::focus);
  }

  public void on(ButtonEvent event, long sequence) {
    Point point = new Point(event.rootX(), event.rootY());
    boolean onRoot = event.event().equals(x.root());
    boolean isKept = false;
    mayBeClicking |= event.pressed() && !isWheel(event);
    try {
      if (dragGrab.isActive()) {
        dragGrab.on(event, point);
      } else if (!event.pressed()) {
        presses.on(event, Optional.empty(), ClickArea.INSIDE, () -> {});
      } else if (onRoot) {
        isKept = !dragGrab.isOwnClick(sequence) && pressOnRoot(event, point);
      } else {
        pressOnFrame(event, point);
      }
    } finally {
      if (event.pressed() && !isKept) {
        dragGrab.replayAfterRender();
      }
    }
  }

  /** An application's own title bar or grip is being dragged. */
  public void onMoveResize(WindowId id, Point start, int direction) {
    if (direction == CANCEL) {
      dragGrab.cancel(id);
      return;
    }
    PointerState now = x.ask(new QueryPointer(x.root())).get();
    boolean byKeyboard = direction == SIZE_BY_KEYBOARD || direction == MOVE_BY_KEYBOARD;
    if (direction < 0
        || direction > CANCEL
        || dragGrab.isActive()
        || !(byKeyboard || now.anyButtonDown())) {
      return;
    }
    State state = store.state();
    Point from =
        byKeyboard || !state.screen().root().contains(start)
            ? new Point(now.rootX(), now.rootY())
            : start;
    Optional<Drag> drag =
        direction == MOVE || direction == MOVE_BY_KEYBOARD
            ? Drag.move(state, state.client(id), from)
            : Drag.resize(state, state.client(id), from, EDGES.get(byKeyboard ? 4 : direction));
    drag.ifPresent(chosen -> dragGrab.takeOver(chosen, from, byKeyboard));
  }

  /**
   * Runs a binding, begins a drag with the modifier, or acts on a click on the bare root. Says
   * whether gar keeps the click, which otherwise goes on to the application.
   */
  private boolean pressOnRoot(ButtonEvent event, Point point) {

    Optional<Client> under = clientIn(frames.ofFrame(event.child()));
    boolean isWheel = isWheel(event);
    // A binding acts on the focused window, so it gets the focus even if it takes no input.
    Runnable focusUnder =
        () ->
            under
                .filter(client -> !isWheel && client.canFocus())
                .ifPresent(
                    client ->
                        store.dispatch(
                            Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, client.id().value())));
    if (presses.on(event, under, areaAt(frames.ofFrame(event.child()), point), focusUnder)) {
      return true;
    } else if (isWheel) {
      return scrollStrip(event, point);
    }
    if (event.child().isNone()) {
      store.dispatch(new Change.PointerOnRoot(point));
      if (event.detail() == Grabs.MOVE_BUTTON) {
        begin(Drag.resizeAtEdge(store.state(), Optional.empty(), point), event, point);
      }
    } else if (under.isPresent() && keyboard.isDragModifier(event.state())) {
      State asSeen = store.state(); // The focus may scroll a strip.
      focus(under.get());
      begin(
          event.detail() == Grabs.MOVE_BUTTON
              ? Drag.move(store.state(), under.get(), point)
                  .filter(
                      any ->
                          Drag.mayBegin(store.state(), under.get(), Setting.TileDragging.MODIFIER))
              : Drag.resizeNearest(
                  under.get().isTile() ? asSeen : store.state(), under.get(), point),
          event,
          point);
      if (dragGrab.isActive() && Drag.isLoneTile(store.state(), under.get())) {
        dragGrab.passClickOn();
      }
    }
    return dragGrab.isActive();
  }

  /** Says whether the wheel has stepped through a strip, as it does with the modifier. */
  private boolean scrollStrip(ButtonEvent event, Point point) {
    State state = store.state();
    if (!keyboard.isDragModifier(event.state())
        || state.shownOn(state.screen().monitorAt(point)).strip().isEmpty()) {
      return false;
    }
    x.send(new AllowEvents(AllowEvents.ASYNC_POINTER, Request.CURRENT_TIME));
    store.dispatch(
        new Change.StripScrolled(
            point, event.detail() % 2 == 0 ? Direction.LEFT : Direction.RIGHT));
    return true;
  }

  private static boolean isWheel(ButtonEvent event) {
    return Grabs.WHEEL.contains(event.detail());
  }

  /**
   * Says whether a button that gar saw go down is still down. Its release goes to the application,
   * so the server has to be asked.
   */
  boolean isClicking() {
    mayBeClicking = mayBeClicking && x.ask(new QueryPointer(x.root())).get().anyButtonDown();
    return mayBeClicking;
  }

  private void pressOnFrame(ButtonEvent event, Point point) {

    Surface surface = frames.surfaces.shownBy(event.event()).orElse(null);
    if (surface != null && surface.content() instanceof TitleStrip strip) {
      titleClicks.on(strip, surface.rect(), true, event);
      return;
    }
    Frame frame = frames.ofFrame(event.event());
    Optional<Client> client = clientIn(frame);
    WindowScene scene = frame == null ? null : frame.scene();
    if (scene != null && scene.isDock() && scene.wantsClicks()) {
      store.dispatch(new Change.PointerOnRoot(point));
    }
    if (frame == null || scene == null || client.isEmpty()) {
      return;
    }

    boolean onBorder = areaAt(frame, point) == ClickArea.BORDER;
    if (onBorder
        && presses.onFrame(ClickArea.BORDER, event, client.get(), () -> focus(client.get()))) {
      return;
    }
    boolean isTabs =
        scene.strip() != null
            && store
                .state()
                .workspaceOf(scene.window())
                .tiling()
                .find(scene.window())
                .filter(Zipper::isTab)
                .isPresent();
    if ((scene.strip() != null && titleClicks.on(scene.strip(), scene.title(), isTabs, event))
        || event.detail() > Grabs.RESIZE_BUTTON) {
      return;
    }
    State asSeen = store.state(); // The focus may scroll a strip.
    focus(client.get());
    if (onBorder && event.detail() == Grabs.MOVE_BUTTON) {
      begin(
          Drag.resizeAtEdge(client.get().isTile() ? asSeen : store.state(), client, point),
          event,
          point);
    }
  }

  private static ClickArea areaAt(@Nullable Frame frame, Point point) {
    WindowScene scene = frame == null ? null : frame.scene();
    return scene == null || scene.client().contains(point)
        ? ClickArea.INSIDE
        : scene.title().contains(point) ? ClickArea.TITLEBAR : ClickArea.BORDER;
  }

  private void begin(Optional<Drag> drag, ButtonEvent event, Point point) {
    drag.ifPresent(chosen -> dragGrab.begin(chosen, point, event.detail()));
  }

  private void focus(Client client) {
    store.dispatch(new Change.WindowClicked(client.id()));
    focus.reclaim(requireNonNull(frames.of(client.id())));
  }

  private Optional<Client> clientIn(@Nullable Frame frame) {
    return frame == null ? Optional.empty() : store.state().find(frame.id());
  }
}
