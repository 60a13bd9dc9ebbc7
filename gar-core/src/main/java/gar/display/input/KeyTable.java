package gar.display.input;

import gar.config.Binding;
import gar.config.Chord;
import gar.model.InputState;
import gar.x11.extension.Keymap;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabButton;
import gar.x11.protocol.InputRequests.GrabKey;
import gar.x11.protocol.InputRequests.UngrabButton;
import gar.x11.protocol.InputRequests.UngrabKey;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which physical keys and buttons mean which bindings, in one layout and mode. */
final class KeyTable {
  private static final int BUTTON = 1 << 8;
  private static final int FREEZES = 1 << 9;
  private static final int MODIFIERS_SHIFT = 10;

  private final Map<Integer, List<Binding>> bindings = new HashMap<>();
  private final List<Binding> missing = new ArrayList<>();

  /**
   * A symbol that takes Shift to type is also bound with Shift, and, as the digits of AZERTY need,
   * on its bare key. Neither displaces a binding that names the key by its plain symbol.
   */
  KeyTable(List<Binding> active, Keymap keymap, int group) {
    Map<Binding, Keymap.Position> shifted = new LinkedHashMap<>();
    for (Binding binding : active) {
      Chord chord = binding.chord();
      if (chord.button() > 0) {
        add(BUTTON | chord.button(), chord.modifiers(), binding);
        continue;
      }
      Keymap.Position position = keymap.find(chord.keysym(), group);
      if (position.keycodes().isEmpty()) {
        missing.add(binding);
      } else if (position.level() == 0) {
        add(position, chord.modifiers(), binding);
      } else {
        shifted.put(binding, position);
      }
    }
    shifted.forEach(
        (binding, position) -> {
          if (binding.chord().modifiers() != 0 || Character.isDigit(binding.chord().keysym())) {
            add(position, binding.chord().modifiers(), binding);
          }
        });
    shifted.forEach(
        (binding, position) -> {
          if (position.level() == 1 && !Character.isDigit(binding.chord().keysym())) {
            add(position, binding.chord().modifiers() | ModMask.SHIFT, binding);
          }
        });
  }

  /** A key or a button with its modifiers, as one number. */
  static int stroke(boolean isButton, int detail, int modifiers) {
    return modifiers << MODIFIERS_SHIFT | (isButton ? BUTTON : 0) | detail;
  }

  static Request grab(Window root, int stroke) {
    return (stroke & BUTTON) != 0
        ? new GrabButton(
            root,
            Pointer.DRAG_EVENTS,
            InputRequests.ASYNC,
            stroke & 0xFF,
            stroke >> MODIFIERS_SHIFT)
        : new GrabKey(
            root,
            stroke >> MODIFIERS_SHIFT,
            stroke & 0xFF,
            (stroke & FREEZES) != 0 ? InputRequests.SYNC : InputRequests.ASYNC);
  }

  static Request ungrab(Window root, int stroke) {
    return (stroke & BUTTON) != 0
        ? new UngrabButton(stroke & 0xFF, root, stroke >> MODIFIERS_SHIFT)
        : new UngrabKey(stroke & 0xFF, root, stroke >> MODIFIERS_SHIFT);
  }

  /**
   * The strokes to grab. A key that may change the mode freezes the keyboard until gar has
   * answered, so that the very next key already meets the new bindings.
   */
  Set<Integer> grabs() {
    Set<Integer> grabs = new HashSet<>();
    bindings.forEach(
        (stroke, bound) ->
            grabs.add(
                bound.get(0).changesMode() || !bound.get(0).mode().equals(InputState.DEFAULT_MODE)
                    ? stroke | FREEZES
                    : stroke));
    return grabs;
  }

  /** At most one binding for the press, and one for the release. */
  List<Binding> at(int stroke) {
    return bindings.getOrDefault(stroke, List.of());
  }

  /** The bindings whose key the layout lacks. */
  List<Binding> missing() {
    return missing;
  }

  private void add(Keymap.Position position, int modifiers, Binding binding) {
    for (int keycode : position.keycodes()) {
      add(keycode, modifiers, binding);
    }
  }

  private void add(int input, int modifiers, Binding binding) {
    List<Binding> here =
        bindings.computeIfAbsent(
            modifiers << MODIFIERS_SHIFT | input, stroke -> new ArrayList<>(1));
    if (here.isEmpty() || (here.size() == 1 && here.get(0).release() != binding.release())) {
      here.add(binding);
    }
  }
}
