package gar.display.input;

import gar.collect.Lists;
import gar.menu.Keystroke;
import gar.menu.Keystroke.Key;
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

  private final Map<Integer, Key> plain = new HashMap<>();
  private final Map<Integer, Key> withShift = new HashMap<>();
  private final Map<Integer, Key> withControl = new HashMap<>();
  private final Composer composer;

  Keystrokes(Composer composer) {
    this.composer = composer;
    define(plain, Key.UP, "Up KP_Up");
    define(plain, Key.DOWN, "Down KP_Down");
    define(plain, Key.LEFT, "Left KP_Left");
    define(plain, Key.RIGHT, "Right KP_Right");
    define(plain, Key.NEXT, "Tab");
    define(plain, Key.PREVIOUS, "ISO_Left_Tab");
    define(plain, Key.PAGE_UP, "Prior KP_Prior");
    define(plain, Key.PAGE_DOWN, "Next KP_Next");
    define(plain, Key.HOME, "Home KP_Home");
    define(plain, Key.END, "End KP_End");
    define(plain, Key.BACKSPACE, "BackSpace");
    define(plain, Key.DELETE, "Delete KP_Delete");
    define(plain, Key.ACCEPT, "Return KP_Enter Linefeed");
    define(plain, Key.CANCEL, "Escape");
    define(withShift, Key.PREVIOUS, "Tab");
    define(withShift, Key.PASTE, "Insert");
    define(withShift, Key.ACCEPT_TEXT, "Return KP_Enter");
    define(withControl, Key.NEXT, "n");
    define(withControl, Key.PREVIOUS, "p");
    define(withControl, Key.HOME, "a");
    define(withControl, Key.END, "e");
    define(withControl, Key.DELETE_WORD, "w BackSpace");
    define(withControl, Key.DELETE_LINE, "u");
    define(withControl, Key.PASTE, "v");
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
    Key special =
        (key.state() & ModMask.SHIFT) != 0 && withShift.containsKey(symbol)
            ? withShift.get(symbol)
            : plain.get(symbol);
    boolean wasComposing = composer.isComposing();
    if (special != null && !(wasComposing && special.direction().isPresent())) {
      composer.reset();
      return Optional.of(
          wasComposing && (special == Key.CANCEL || special == Key.BACKSPACE)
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

  private static void define(Map<Integer, Key> table, Key key, String names) {
    Stream.of(names.split(" ", -1))
        .forEach(name -> table.put(Keysyms.find(name).orElseThrow(), key));
  }
}
