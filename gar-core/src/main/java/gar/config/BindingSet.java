package gar.config;

import gar.collect.Lists;
import gar.model.Settings;
import gar.rules.WindowMatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Bindings in the order in which they were made, found by their mode and first key. */
final class BindingSet {
  private record FirstKey(String mode, Chord chord) {}

  private final Settings settings;
  private final List<Binding> all = new ArrayList<>();
  private final Set<Binding> removed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Binding> givingWay = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<FirstKey, List<Binding>> byFirstKey = new HashMap<>();

  /** The {@code settings} say what {@code mod} stands for. */
  BindingSet(List<Binding> bindings, Settings settings) {
    this.settings = settings;
    bindings.forEach(this::add);
  }

  /**
   * Adds a binding, and returns those that it replaces. With another {@code mod_key}, two keys of
   * the default config may fall together, and then the first stays: it is the more needed one.
   */
  List<Binding> replace(Binding binding) {
    if (binding.window() == null && !givingWay.isEmpty()) {
      remove(binding.mode(), binding.chord(), givingWay::contains);
    }
    if (DefaultConfig.holds(binding.source())
        && Lists.any(
            beginningWith(binding.mode(), binding.chord()),
            other ->
                DefaultConfig.holds(other.source()) && binding.collidesWith(other, settings))) {
      return List.of();
    }
    List<Binding> replaced =
        remove(binding.mode(), binding.chord(), other -> binding.collidesWith(other, settings));
    add(binding);
    return replaced;
  }

  /**
   * Adds a binding that gives way to any other general one that begins with its key, whether that
   * comes before it or after.
   */
  void offer(Binding binding) {
    if (!Lists.any(
        beginningWith(binding.mode(), binding.chord()), other -> other.window() == null)) {
      add(binding);
      givingWay.add(binding);
    }
  }

  /** Removes the bindings that begin with some keys: with a {@code window}, only those for it. */
  void remove(List<Binding.Key> keys, String mode, @Nullable WindowMatch window) {
    remove(
        mode,
        keys.get(0).chord(),
        binding ->
            binding.beginsWith(keys, mode, settings) && (window == null || binding.isFor(window)));
  }

  List<Binding> toList() {
    return Lists.filter(all, binding -> !removed.contains(binding));
  }

  private void add(Binding binding) {
    all.add(binding);
    beginningWith(binding.mode(), binding.chord()).add(binding);
  }

  private List<Binding> remove(String mode, Chord first, Predicate<Binding> unwanted) {
    List<Binding> candidates = beginningWith(mode, first);
    List<Binding> found = candidates.isEmpty() ? List.of() : Lists.filter(candidates, unwanted);
    for (Binding binding : found) {
      removed.add(binding);
    }
    if (!found.isEmpty()) {
      candidates.removeIf(removed::contains);
    }
    return found;
  }

  private List<Binding> beginningWith(String mode, Chord written) {
    return byFirstKey.computeIfAbsent(
        new FirstKey(mode, written.resolved(settings)), key -> new ArrayList<>(1));
  }
}
