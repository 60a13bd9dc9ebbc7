package gar.display.input;

import static org.assertj.core.api.Assertions.assertThat;

import gar.config.Chord;
import gar.x11.extension.Keymap;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Mask.ModMask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyboardLayoutTest {

  private static final int CYRILLIC_EF = 0x6c6;

  /**
   * Has a, e and s in the second group and a Cyrillic letter in the first, and then Num Lock, Hyper
   * and AltGr.
   */
  private static KeyboardLayout layout(int modifierOfHyper) {
    List<Keymap.KeySymMap> keys = new ArrayList<>();
    "aes"
        .chars()
        .forEach(
            latin ->
                keys.add(new Keymap.KeySymMap(List.of(0, 0), 2, 1, List.of(CYRILLIC_EF, latin))));
    Stream.of(Keysyms.NUM_LOCK, Keysyms.HYPER_L, Keysyms.ISO_LEVEL3_SHIFT)
        .forEach(keysym -> keys.add(new Keymap.KeySymMap(List.of(0), 1, 1, List.of(keysym))));
    List<List<Integer>> modifiers = new ArrayList<>(Collections.nCopies(8, List.of()));
    modifiers.set(4, List.of(103));
    modifiers.set(modifierOfHyper, List.of(104));
    modifiers.set(7, List.of(105));
    return new KeyboardLayout(new Keymap(100, List.of(), keys), modifiers);
  }

  @Test
  void specialKeysAreFoundOnTheirModifiers() {
    assertThat(layout(5).locks).isEqualTo(ModMask.LOCK | ModMask.MOD_2);
    assertThat(layout(5).mask(Chord.HYPER | Chord.ALT_GR | ModMask.SHIFT))
        .hasValue(ModMask.MOD_3 | ModMask.MOD_5 | ModMask.SHIFT);
    assertThat(layout(6).mask(Chord.HYPER)).hasValue(ModMask.MOD_4);
    assertThat(Stream.of(100, 104).map(layout(5)::isModifierKey)).containsExactly(false, true);
  }

  @Test
  void latinLetterKeepsItsKeyWhileAnotherGroupIsActive() {
    assertThat(layout(5).places('e', 0).get(0))
        .extracting(Keymap.Position::keycode)
        .containsExactly(101);
    assertThat(layout(5).places(CYRILLIC_EF, 1).get(0))
        .extracting(Keymap.Position::keycode)
        .containsExactly(100, 101, 102);
    assertThat(layout(5).places('z', 1).get(0)).isEmpty();
  }
}
