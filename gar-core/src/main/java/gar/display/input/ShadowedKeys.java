package gar.display.input;

import gar.api.Setting;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.DefaultConfig;
import gar.model.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the user's bindings that never run, because another one that is written differently has the
 * same key. On a US keyboard, {@code mod+shift+comma} shadows {@code mod+less}.
 */
public final class ShadowedKeys {
  private ShadowedKeys() {}

  /** Gives a warning for each, where there is no display to ask for the layout. */
  public static List<String> onUsKeyboard(List<Binding> bindings, Settings settings) {
    KeyboardLayout layout = KeyboardLayout.unitedStates();
    return warnings(
        bindings,
        "a US keyboard",
        mode ->
            new KeyTable(
                activeIn(mode, bindings), layout, 0, settings.get(Setting.SYMBOLS_WITHOUT_SHIFT)));
  }

  /** Gives the bindings that get their keys together in a mode. */
  static List<Binding> activeIn(String mode, List<Binding> bindings) {
    return Lists.filter(
        bindings,
        binding ->
            binding.mode().equals(mode)
                && !binding.isOnFrame()
                && binding.chord().gesture() == null);
  }

  static List<String> warnings(
      List<Binding> bindings, String keyboard, Function<String, KeyTable> tableOfMode) {
    List<Binding> own = Lists.filter(bindings, binding -> !DefaultConfig.holds(binding.source()));
    List<String> warnings = new ArrayList<>();
    for (String mode : new LinkedHashSet<>(Lists.map(own, Binding::mode))) {
      KeyTable table = tableOfMode.apply(mode);
      for (Binding lost : Lists.filter(table.missing(), own::contains)) {
        table
            .shadowOf(lost)
            .ifPresent(
                winner ->
                    warnings.add(
                        "%s: \"%s\" never runs, since on %s it is the same key as \"%s\" at %s"
                            .formatted(
                                lost.source(),
                                lost.spec(),
                                keyboard,
                                winner.spec(),
                                winner.source())));
      }
    }
    return warnings;
  }
}
