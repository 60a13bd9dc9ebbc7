package gar.display.input;

import gar.command.Change;
import gar.command.Store;
import gar.display.menu.MenuHost;
import gar.menu.Keystroke;
import gar.typing.Composer;
import gar.x11.Connection;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.Request;
import org.jspecify.annotations.Nullable;

/** Decides whom each key is for: a drag, a walk of alt+Tab, a menu or the bindings. */
final class KeyRouter {
  final ModifierHold hold;
  private final Store store;
  private final Keyboard keyboard;
  private final KeySequence sequence;
  private final BindingPresses presses;
  private final DragGrab dragGrab;
  private final MenuHost menus;
  private final Composer composer;
  private @Nullable Keystrokes keystrokes;
  private @Nullable KeyEvent lastKey;

  KeyRouter(
      Connection x,
      Store store,
      Keyboard keyboard,
      KeySequence sequence,
      BindingPresses presses,
      DragGrab dragGrab,
      MenuHost menus,
      Composer composer) {
    this.hold = new ModifierHold(x, keyboard);
    this.store = store;
    this.keyboard = keyboard;
    this.sequence = sequence;
    this.presses = presses;
    this.dragGrab = dragGrab;
    this.menus = menus;
    this.composer = composer;
  }

  /**
   * Hands over the keys that have waited, and holds the keyboard for as long as alt+Tab goes on.
   */
  void beforeRender() {
    menus.handOver();
    if (!menus.isOpen()) {
      composer.reset();
    }
    boolean isCycling = store.state().input().cycle() != null;
    if (isCycling && !hold.isActive() && !hold.begin(this::endCycle)) {
      endCycle();
    } else if (!isCycling && hold.isActive() && !menus.isOpen()) {
      hold.end();
    }
    keyboard.watchModifiers(hold.isActive());
  }

  void on(KeyEvent key) {

    boolean oneByOne = sequence.isActive() || hold.isActive();
    if (key.pressed() || oneByOne) {
      keyboard.thawAfterRender(
          new AllowEvents(
              oneByOne ? AllowEvents.SYNC_KEYBOARD : AllowEvents.ASYNC_KEYBOARD,
              Request.CURRENT_TIME));
    }
    if (dragGrab.isActive()) {
      presses.forgetHeldKey();
      dragGrab.on(key, () -> presses.runOnce(key));
    } else if (!key.pressed() || sequence.isActive() || presses.isHeld(key)) {
      presses.on(key);
    } else if (hold.isActive()) {
      duringWalk(key);
    } else if (menus.isOpen()) {
      keystrokes().of(key, keyboard.layout()).ifPresentOrElse(menus::on, () -> besideMenu(key));
    } else {
      presses.on(key);
    }
    lastKey = key;
  }

  /**
   * Hands the bindings a key that a menu has no use for. An unbound key has come straight to the
   * menu's window, and so has the echo of one that gar has just passed on. Passing those on would
   * let go of the next key instead, which would then arrive twice.
   */
  private void besideMenu(KeyEvent key) {
    if (!key.equals(lastKey) && !keyboard.bindingsAt(false, key.detail(), key.state()).isEmpty()) {
      presses.on(key);
    }
  }

  /**
   * Escape and the switcher's own keys come before any binding. Without the switcher, a key that is
   * not bound ends the walk.
   */
  private void duringWalk(KeyEvent key) {
    Keystroke stroke = keystrokes().special(key, keyboard.layout()).orElse(null);
    boolean isBound = !keyboard.bindingsAt(false, key.detail(), key.state()).isEmpty();
    if (keyboard.isModifierKey(key.detail())) {
      return;
    } else if (stroke == Keystroke.Key.CANCEL) {
      menus.close();
      store.dispatch(new Change.CycleCancelled());
    } else if (menus.isOpen()
        && stroke != null
        && !(isBound && (stroke == Keystroke.Key.NEXT || stroke == Keystroke.Key.PREVIOUS))) {
      menus.on(stroke);
    } else if (isBound) {
      presses.on(key);
    } else if (!menus.isOpen()) {
      hold.passOn();
    }
  }

  private Keystrokes keystrokes() {
    if (keystrokes == null) {
      keystrokes = new Keystrokes(composer);
    }
    return keystrokes;
  }

  private void endCycle() {
    store.dispatch(new Change.ModifiersReleased());
  }
}
