package gar.display.input;

import gar.command.Store;
import gar.config.Binding;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.menu.MenuHost;
import gar.display.menu.Menus;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.geometry.Point;
import gar.model.State;
import gar.os.TaskQueue;
import gar.typing.Composer;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.extension.XInput;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.Event.RequestError;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.Request;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;

/**
 * Hands each key and pointer event to the drag or the menu that is under way, else to its usual
 * handler.
 */
public final class InputRouter implements Menus.Keys {
  private static final int GRAB_KEY_OPCODE = 33;

  public final Pointer pointer;
  private final Keyboard keyboard;
  private final BindingPresses presses;
  private final KeySequence sequence;
  private final InputDevices devices;
  private final Gestures gestures;
  private final DragGrab dragGrab;
  private final FocusFollowsMouse hover;
  private final Popups popups;
  private final Connection x;

  private final MenuHost menus;
  private final KeyRouter keys;
  private final EarlyPictures earlyPictures;

  private long keyEvents;

  public InputRouter(
      ManagedScreen screen,
      Store store,
      Frames frames,
      InputFocus focus,
      TaskQueue taskQueue,
      Popups popups,
      MenuHost menus,
      Composer composer,
      DragGrab.WorkspaceButtons buttons,
      Consumer<Binding> onBinding,
      Consumer<Record> onDevice,
      Logger log) {
    this.x = screen.x();

    this.menus = menus;

    this.popups = popups;
    keyboard = new Keyboard(x, store, log);
    sequence = new KeySequence(x, keyboard, taskQueue);
    Consumer<Binding> run =
        binding ->
            popups.around(
                Keyboard.isOwnEscape(binding),
                () -> menus.around(binding, isRepeatingKey(), () -> onBinding.accept(binding)));
    gestures = new Gestures(x, store, keyboard, run);
    devices = new InputDevices(x, onDevice);
    taskQueue.execute(() -> devices.watch(gestures::enable));
    presses = new BindingPresses(x, store, keyboard, sequence, new TapGuard(x, focus), run);
    earlyPictures = new EarlyPictures(store, frames, taskQueue);
    dragGrab = new DragGrab(screen, store, keyboard, buttons);
    keys = new KeyRouter(x, store, keyboard, sequence, presses, dragGrab, menus, composer);
    pointer = new Pointer(x, store, frames, keyboard, presses, focus, dragGrab);
    hover = new FocusFollowsMouse(x, store, frames);
  }

  public void handle(EventEnvelope envelope) {
    Event event = envelope.event();
    hover.observe(envelope, dragGrab.isActive() || menus.isOpen());
    if (event instanceof KeyEvent key) {
      keyEvents++;
      keyboard.takeThawed(); // The keys that have waited are here.
      earlyPictures.onKey(key.pressed() && !menus.isOpen() && keyboard.isModifierKey(key.detail()));
      keys.on(key);
    } else if (event instanceof ButtonEvent button && menus.hasPointer() && !dragGrab.isActive()) {
      x.send(
          new AllowEvents(
              AllowEvents.ASYNC_POINTER,
              Request.CURRENT_TIME)); // A binding's grab may have frozen it.
      menus.onButton(button.detail(), button.pressed(), new Point(button.rootX(), button.rootY()));
    } else if (event instanceof ButtonEvent button) {
      sequence.end();
      pointer.on(button, envelope.sequence());
      if (dragGrab.isActive()) {
        presses.forgetHeldKey();
      }
    } else if (event instanceof MotionNotify motion) {
      dragGrab.on(motion);
      menus.onMotion(new Point(motion.rootX(), motion.rootY()));
    } else if (event instanceof XInput.RawEvent raw) {
      presses.on(raw);
      if (!raw.isKey()) {
        popups.keySheet().hide();
      }
    } else if (event instanceof Event.SelectionNotify answer) {
      menus.on(answer);
    } else if (event instanceof XInput.GrabbedKey) {
      keyEvents++;
      keyboard.thawAfterRender(new AllowEvents(AllowEvents.REPLAY_KEYBOARD, Request.CURRENT_TIME));
    } else if (event instanceof XInput.GestureEvent gesture) {
      gestures.on(gesture);
    } else if (event instanceof XInput.HierarchyEvent change) {
      devices.on(change);
    } else if (event instanceof Xkb.MapChanged) {
      keyboard.layoutChanged();
    } else if (event instanceof Xkb.StateNotify notice) {
      keyboard.on(notice);
      keys.hold.on(notice);
    } else if (event instanceof RequestError error
        && error.code() == RequestError.ACCESS
        && error.majorOpcode() == GRAB_KEY_OPCODE) {
      keyboard.grabFailed(envelope.sequence());
    }
  }

  /** Acts on the last of the pointer's motions and on keys that have waited. */
  public void beforeRender() {
    dragGrab.followPointer();
    keys.beforeRender();
  }

  /** gar has moved windows, from request {@code first} to now. */
  public void windowsMovedSince(long first) {
    hover.movedSince(first);
  }

  public void followDrawnState(State state, List<Binding> bindings) {
    hover.followFocus(state, dragGrab.isActive());
    dragGrab.previewAndReplay(state);
    popups.hideOutdated(state, bindings, sequence.waiting());
    presses.watchClicks(popups.keySheet().isShowing());
    keyboard.catchEscape(popups.wantsEscape());
    menus.cleanUp();
    presses.dropTapGuard();
    gestures.bind(bindings);
    keyboard.bind(bindings);
    keyboard.regrabAndThaw(state);
    menus.draw(state);
  }

  /**
   * Works out the grabs without making them, as it must be while the last gar still has its own.
   * Returns a warning for each binding that another one shadows.
   */
  public List<String> prepareKeys(State state, List<Binding> bindings) {
    keyboard.bind(bindings);
    keyboard.findKeys(state);
    return keyboard.shadowedKeys();
  }

  public void grabKeys() {
    keyboard.grab();
  }

  /** Asks a question, and runs {@code yes} if Return or y is the next key, or else {@code no}. */
  public void confirm(String question, Runnable yes, Runnable no) {
    popups.keySheet().hide();
    sequence.ask(question, yes, no);
    popups
        .hints()
        .ask(question, "Press Return or y for yes, and any other key for no.", sequence.waiting());
  }

  public void ungrabAll() {
    keyboard.ungrabAll();
    gestures.bind(List.of());
  }

  @Override
  public boolean holdUntilRelease(Runnable onRelease) {
    return keys.hold.begin(onRelease);
  }

  @Override
  public boolean isRepeatingKey() {
    return presses.isRepeating();
  }

  /** How many key events have come so far. */
  public long keyEvents() {
    return keyEvents;
  }

  /** Says whether the button that was pressed in a window is still down. */
  public boolean isClicking() {
    return pointer.isClicking();
  }

  /** Says whether a window follows the pointer. */
  public boolean isDragging() {
    return dragGrab.isMoving();
  }

  /** Says whether keys that have waited behind another may be on their way. It says so once. */
  public boolean mayHaveMoreKeys() {
    return keyboard.takeThawed();
  }
}
