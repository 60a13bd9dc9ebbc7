package gar.display.input;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Call;
import gar.api.Command;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.ClickArea;
import gar.x11.protocol.Mask.ModMask;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTableTest {

  private static final KeyboardLayout US = KeyboardLayout.unitedStates();
  private static final int CODE_OF_A = 38;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          super+a      | 38 | 64
          ctrl+code:38 | 38 | 4
          super+plus   | 21 | 65
          super+plus   | 21 | 64
          question     | 61 | 1
          """)
  void symbolFindsItsKeyWithTheShiftThatTypesIt(String spec, int keycode, int modifiers) {
    Binding binding = bind(spec, "default", Call.to(Command.CLOSE));
    KeyTable table = new KeyTable(List.of(binding), US, 0, false);
    assertThat(table.at(Grabs.stroke(false, keycode, modifiers))).containsExactly(binding);
    assertThat(table.at(Grabs.stroke(false, keycode, modifiers | ModMask.LOCK)))
        .as("with Caps Lock on")
        .containsExactly(binding);
  }

  @Test
  void keyThatMayChangeTheModeFreezesTheKeyboard() {
    int stroke = Grabs.stroke(false, CODE_OF_A, 0);
    assertThat(grabsOf(bind("a", "default", Call.to(Command.CLOSE))))
        .contains(stroke)
        .doesNotContain(stroke | Grabs.FREEZES);
    for (Binding binding :
        List.of(
            bind("a", "default", Call.parse(Command.MODE, "resize")),
            bind("a", "default", Call.parse(Command.I3, "nop")),
            bind("a", "resize", Call.to(Command.CLOSE)))) {
      assertThat(grabsOf(binding)).contains(stroke | Grabs.FREEZES).doesNotContain(stroke);
    }
  }

  @Test
  void bindingWhoseKeyOrModifierIsLackingIsMissing() {
    List<Binding> bindings =
        Lists.map(
            List.of("F13", "hyper+a", "altgr+a"),
            spec -> bind(spec, "default", Call.to(Command.CLOSE)));
    assertThat(new KeyTable(bindings, US, 0, false).missing()).isEqualTo(bindings);
  }

  private static Set<Integer> grabsOf(Binding binding) {
    return new KeyTable(List.of(binding), US, 0, false).grabs();
  }

  private static Binding bind(String spec, String mode, Call call) {
    return new Binding(
        List.of(Binding.Key.parse(spec)),
        mode,
        false,
        ClickArea.ALL,
        null,
        "",
        "",
        "",
        new BoundAction.Calls(List.of(call), ""));
  }

  @Test
  void withoutShiftASymbolTakesItsBareKeyAndLeavesTheShiftedOne() {
    Binding little = bind("plus", "default", Call.to(Command.CLOSE));
    Binding much = bind("shift+plus", "default", Call.to(Command.CLOSE));
    KeyTable table = new KeyTable(List.of(little, much), US, 0, true);
    assertThat(table.at(Grabs.stroke(false, 21, 0))).containsExactly(little);
    assertThat(table.at(Grabs.stroke(false, 21, ModMask.SHIFT))).containsExactly(much);
  }

  @Test
  void bindingForOneGroupHoldsOnlyThereAndComesFirst() {
    List<Binding> bindings =
        Lists.map(List.of("a", "group2+a"), spec -> bind(spec, "default", Call.to(Command.CLOSE)));
    for (int group = 0; group < 2; group++) {
      assertThat(new KeyTable(bindings, US, group, false).at(Grabs.stroke(false, CODE_OF_A, 0)))
          .containsExactly(bindings.get(group));
    }
  }
}
