package gar.display.input;

import gar.api.Command;
import gar.config.Binding;
import gar.config.Chord;
import gar.model.InputState;
import gar.x11.extension.Keymap;
import gar.x11.protocol.Mask.ModMask;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which physical keys and buttons mean which bindings, in one layout and mode. */
final class KeyTable {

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
        add(Grabs.stroke(true, chord.button(), chord.modifiers()), binding);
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

  /**
   * The strokes to grab. A key that may change the mode freezes the keyboard until gar has
   * answered, so that the very next key already meets the new bindings.
   */
  Set<Integer> grabs() {
    Set<Integer> grabs = new HashSet<>();
    bindings.forEach(
        (stroke, bound) ->
            grabs.add(
                bound.get(0).action().runs(Command.MODE)
                        || !bound.get(0).mode().equals(InputState.DEFAULT_MODE)
                    ? stroke | Grabs.FREEZES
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
      add(Grabs.stroke(false, keycode, modifiers), binding);
    }
  }

  private void add(int stroke, Binding binding) {
    List<Binding> here = bindings.computeIfAbsent(stroke, key -> new ArrayList<>(1));
    if (here.isEmpty() || (here.size() == 1 && here.get(0).release() != binding.release())) {
      here.add(binding);
    }
  }
}
