package gar.display.input;

import gar.collect.Lists;
import gar.config.Chord;
import gar.x11.extension.Keymap;
import gar.x11.extension.Keymap.Position;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Mask.ModMask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What the keyboard has: its symbols in each group, and the modifiers that its special keys are on.
 */
final class KeyboardLayout {

  private static final int NEVER_LOCKS =
      ModMask.SHIFT | ModMask.CONTROL | ModMask.MOD_1 | ModMask.MOD_4;

  /**
   * The main block of a US keyboard, by the keycode at which each row begins: plain, then with
   * Shift.
   */
  private static final Map<Integer, String> US_ROWS =
      Map.of(
          10,
          "1234567890-=!@#$%^&*()_+",
          24,
          "qwertyuiop[]QWERTYUIOP{}",
          38,
          "asdfghjkl;'`ASDFGHJKL:\"~",
          51,
          "\\zxcvbnm,./|ZXCVBNM<>?");

  private static final int US_KEYCODES = 64;
  private static final Keymap.KeyType TWO_LEVELS =
      new Keymap.KeyType(ModMask.SHIFT, Map.of(ModMask.SHIFT, 1));

  final Keymap keymap;
  final int numLock;

  /** Caps, Num and Scroll Lock. */
  final int locks;

  private final List<Map<Integer, List<Position>>> groups = new ArrayList<>();

  private final List<List<Integer>> modifierKeys;
  private final int hyper;
  private final int altGr;

  /** The {@code modifierKeys} are the keycodes of each of X's eight modifiers. */
  KeyboardLayout(Keymap keymap, List<List<Integer>> modifierKeys) {
    this.keymap = keymap;
    this.modifierKeys = modifierKeys;
    for (int group = 0; group < Math.max(1, keymap.groups()); group++) {
      groups.add(keymap.symbolsOf(group));
    }
    numLock = modifiersOf(Keysyms.NUM_LOCK) & ~NEVER_LOCKS;
    locks = ModMask.LOCK | numLock | (modifiersOf(Keysyms.SCROLL_LOCK) & ~NEVER_LOCKS);
    // Unless the user has given Hyper a modifier of its own, it shares Super's.
    int hypers = modifiersOf(Keysyms.HYPER_L) | modifiersOf(Keysyms.HYPER_R);
    hyper = Integer.lowestOneBit(hypers == ModMask.MOD_4 ? hypers : hypers & ~ModMask.MOD_4);
    int level3 = modifiersOf(Keysyms.ISO_LEVEL3_SHIFT);
    altGr = Integer.highestOneBit(level3 != 0 ? level3 : modifiersOf(Keysyms.MODE_SWITCH));
  }

  /** Makes the main block of a US keyboard, for a config that is checked without a display. */
  static KeyboardLayout unitedStates() {
    List<Keymap.KeySymMap> keys =
        new ArrayList<>(
            Collections.nCopies(US_KEYCODES, new Keymap.KeySymMap(List.of(0), 0, 0, List.of())));
    US_ROWS.forEach(
        (first, row) -> {
          int length = row.length() / 2;
          for (int i = 0; i < length; i++) {
            keys.set(
                first + i,
                new Keymap.KeySymMap(
                    List.of(0), 1, 2, List.of((int) row.charAt(i), (int) row.charAt(length + i))));
          }
        });
    return new KeyboardLayout(new Keymap(0, List.of(TWO_LEVELS), keys), List.of());
  }

  boolean isOf(Keymap otherKeymap, List<List<Integer>> otherModifierKeys) {
    return keymap.equals(otherKeymap) && modifierKeys.equals(otherModifierKeys);
  }

  /** A chord's modifiers as X's mask; empty if the keyboard has no such key. */
  OptionalInt mask(int modifiers) {
    int ofHyper = (modifiers & Chord.HYPER) == 0 ? 0 : hyper == 0 ? -1 : hyper;
    int ofAltGr = (modifiers & Chord.ALT_GR) == 0 ? 0 : altGr == 0 ? -1 : altGr;
    return (ofHyper | ofAltGr) < 0
        ? OptionalInt.empty()
        : OptionalInt.of((modifiers & 0xFF) | ofHyper | ofAltGr);
  }

  /**
   * Where to look for a symbol, the best place first. A group that is not Latin comes after the
   * first Latin one, or after the US keyboard, so that punctuation keeps its key while it is
   * active.
   */
  List<List<Position>> places(int keysym, int activeGroup) {
    Map<Integer, List<Position>> active = groups.get(activeGroup % groups.size());
    List<Position> latin =
        isLatin(active)
            ? List.of()
            : groups.stream()
                .filter(KeyboardLayout::isLatin)
                .findFirst()
                .map(group -> in(group, keysym))
                .orElseGet(() -> onUsKeyboard(keysym));
    List<Position> own = in(active, keysym);
    if (!latin.isEmpty() || !own.isEmpty()) {
      return latin.isEmpty() ? List.of(own) : List.of(latin, own);
    }
    return List.of(
        groups.stream()
            .sorted(Comparator.comparing(group -> !isLatin(group)))
            .map(group -> in(group, keysym))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of()));
  }

  static List<Position> onUsKeyboard(int keysym) {
    for (Map.Entry<Integer, String> row : US_ROWS.entrySet()) {
      int at = keysym < 0x80 ? row.getValue().indexOf(keysym) : -1;
      int length = row.getValue().length() / 2;
      if (at >= 0) {
        return List.of(new Position(row.getKey() + at % length, TWO_LEVELS, at / length));
      }
    }
    return List.of();
  }

  boolean has(int keycode, int keysym) {
    return in(groups.get(0), keysym).stream().anyMatch(position -> position.keycode() == keycode);
  }

  boolean isModifierKey(int keycode) {
    return Lists.any(modifierKeys, keycodes -> keycodes.contains(keycode));
  }

  private int modifiersOf(int keysym) {
    int mask = 0;
    for (Position position : in(groups.get(0), keysym)) {
      for (int bit = 0; bit < modifierKeys.size(); bit++) {
        mask |= modifierKeys.get(bit).contains(position.keycode()) ? 1 << bit : 0;
      }
    }
    return mask;
  }

  private static List<Position> in(Map<Integer, List<Position>> group, int keysym) {
    return group.getOrDefault(keysym, List.of());
  }

  private static boolean isLatin(Map<Integer, List<Position>> group) {
    return hasPlain(group, 'a') && hasPlain(group, 'e') && hasPlain(group, 's');
  }

  private static boolean hasPlain(Map<Integer, List<Position>> group, int keysym) {
    return !in(group, keysym).isEmpty() && in(group, keysym).get(0).level() == 0;
  }

  /** Says whether Num Lock gives a key another symbol, as it does on the keypad. */
  boolean changesWithNumLock(int keycode) {
    return keycode > 0
        && groups.get(0).values().stream()
            .flatMap(List::stream)
            .anyMatch(key -> key.keycode() == keycode && (key.type().mask() & numLock) != 0);
  }
}
