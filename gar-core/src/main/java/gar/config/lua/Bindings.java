package gar.config.lua;

import gar.config.Binding;
import gar.config.Chord;
import gar.model.Lists;
import gar.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A config's bindings. Changes wait for a commit, since {@code mod_key} may be set after them. */
final class Bindings {
  private final List<BiConsumer<Settings, Consumer<String>>> pending = new ArrayList<>();
  private final List<Binding> made = new ArrayList<>();
  private List<Binding> resolved = List.of();
  private int resolvedFor;

  void bind(Binding binding) {
    pending.add(
        (settings, warnings) -> {
          for (Binding earlier : remove(settings, binding.resolved(settings)::collidesWith)) {
            warnings.accept(
                binding.source()
                    + ": \""
                    + binding.spec()
                    + "\" is bound again, and replaces the binding at "
                    + earlier.source());
          }
          made.add(binding);
        });
  }

  void unbind(Chord chord, String mode) {
    pending.add(
        (settings, warnings) ->
            remove(settings, binding -> binding.isFor(chord.resolved(settings), mode)));
  }

  void commit(Settings settings, Runnable tick, Consumer<String> warnings) {
    try {
      for (BiConsumer<Settings, Consumer<String>> change : pending) {
        tick.run();
        change.accept(settings, warnings);
      }
    } finally {
      pending.clear();
      resolvedFor = 0;
    }
  }

  List<Binding> resolved(Settings settings) {
    if (resolvedFor != Chord.modMask(settings)) {
      resolvedFor = Chord.modMask(settings);
      resolved = Lists.map(made, binding -> binding.resolved(settings));
    }
    return resolved;
  }

  private List<Binding> remove(Settings settings, Predicate<Binding> unwanted) {
    List<Binding> removed =
        Lists.filter(made, binding -> unwanted.test(binding.resolved(settings)));
    removed.forEach(binding -> made.removeIf(other -> other == binding));
    return removed;
  }
}
