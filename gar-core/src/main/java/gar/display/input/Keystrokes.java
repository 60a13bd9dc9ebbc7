package gar.display.input;

import gar.collect.Lists;
import gar.menu.Keystroke;
import gar.typing.Composer;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Mask.ModMask;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what key presses mean to a menu. */
final class Keystrokes {
  private static final int GROUP_SHIFT = 13;

  private final Map<Integer, Keystroke.Key> plain = new HashMap<>();
  private final Map<Integer, Keystroke.Key> withShift = new HashMap<>();
  private final Map<Integer, Keystroke.Key> withControl = new HashMap<>();
  private final Composer composer;

  Keystrokes(Composer composer) {
    this.composer = composer;
    define(plain, Keystroke.Key.UP, "Up KP_Up");
    define(plain, Keystroke.Key.DOWN, "Down KP_Down");
    define(plain, Keystroke.Key.LEFT, "Left KP_Left");
    define(plain, Keystroke.Key.RIGHT, "Right KP_Right");
    define(plain, Keystroke.Key.NEXT, "Tab");
    define(plain, Keystroke.Key.PREVIOUS, "ISO_Left_Tab");
    define(plain, Keystroke.Key.PAGE_UP, "Prior KP_Prior");
    define(plain, Keystroke.Key.PAGE_DOWN, "Next KP_Next");
    define(plain, Keystroke.Key.HOME, "Home KP_Home");
    define(plain, Keystroke.Key.END, "End KP_End");
    define(plain, Keystroke.Key.BACKSPACE, "BackSpace");
    define(plain, Keystroke.Key.DELETE, "Delete KP_Delete");
    define(plain, Keystroke.Key.ACCEPT, "Return KP_Enter Linefeed");
    define(plain, Keystroke.Key.CANCEL, "Escape");
    define(withShift, Keystroke.Key.PREVIOUS, "Tab");
    define(withShift, Keystroke.Key.PASTE, "Insert");
    define(withShift, Keystroke.Key.ACCEPT_TEXT, "Return KP_Enter");
    define(withControl, Keystroke.Key.NEXT, "n");
    define(withControl, Keystroke.Key.PREVIOUS, "p");
    define(withControl, Keystroke.Key.HOME, "a");
    define(withControl, Keystroke.Key.END, "e");
    define(withControl, Keystroke.Key.DELETE_WORD, "w BackSpace");
    define(withControl, Keystroke.Key.DELETE_LINE, "u");
    define(withControl, Keystroke.Key.PASTE, "v");
  }

  /**
   * Gives the meaning of a key, which may be an empty text. There is none for a modifier, F1 or a
   * key with Alt or Super, which are left to the bindings.
   */
  Optional<Keystroke> of(KeyEvent key, KeyboardLayout layout) {
    int group = key.state() >> GROUP_SHIFT & 3;
    int used = layout.keymap.modifiersUsedBy(key.detail(), group);
    int symbol = layout.keymap.symbolAt(key.detail(), group, key.state());
    if (layout.isModifierKey(key.detail())
        || (key.state() & (ModMask.MOD_1 | ModMask.MOD_4)) != 0) {
      return Optional.empty();
    } else if ((key.state() & ModMask.CONTROL) != 0) {
      // The key counts as its Latin letter, whichever script is being typed.
      return withControl.entrySet().stream()
          .filter(
              each ->
                  Lists.any(
                      layout.places(each.getKey(), group).get(0),
                      place -> place.keycode() == key.detail()))
          .<Keystroke>map(Map.Entry::getValue)
          .findFirst();
    }
    Keystroke.Key special =
        (key.state() & ModMask.SHIFT) != 0 && withShift.containsKey(symbol)
            ? withShift.get(symbol)
            : plain.get(symbol);
    boolean wasComposing = composer.isComposing();
    if (special != null && !(wasComposing && special.direction().isPresent())) {
      composer.reset();
      return Optional.of(
          wasComposing && (special == Keystroke.Key.CANCEL || special == Keystroke.Key.BACKSPACE)
              ? new Keystroke.Text("")
              : special);
    }
    String text = composer.type(symbol);
    boolean isCapital = (key.state() & ~used & ModMask.LOCK) != 0 && !wasComposing;
    return text.isEmpty() && !wasComposing && !composer.isComposing()
        ? Optional.empty()
        : Optional.of(new Keystroke.Text(isCapital ? text.toUpperCase(Locale.ROOT) : text));
  }

  /** Gives the meaning of a key that types nothing, whatever modifier but Shift is held. */
  Optional<Keystroke> special(KeyEvent key, KeyboardLayout layout) {
    int modifiers = key.state() & (ModMask.SHIFT | layout.locks);
    return Optional.ofNullable(
        plain.get(layout.keymap.symbolAt(key.detail(), key.state() >> GROUP_SHIFT & 3, modifiers)));
  }

  private static void define(Map<Integer, Keystroke.Key> table, Keystroke.Key key, String names) {
    Stream.of(names.split(" ", -1))
        .forEach(name -> table.put(Keysyms.find(name).orElseThrow(), key));
  }
}
