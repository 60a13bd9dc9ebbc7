package gar.model;

import gar.collect.Lists;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A saved layout. Each place that no window has taken stands in the tree under a negative id, which
 * no real window has.
 */
public record SavedLayout(Tiling tiling, List<Placeholder> placeholders) {
  /**
   * A place, and the kind of window that it waits for.
   *
   * @param swallows for a place from i3's {@code append_layout}, which stays empty meanwhile: any
   *     of these may match
   */
  public record Placeholder(
      WindowId id, String className, String instance, List<Swallow> swallows) {
    boolean takes(Hints hints, boolean anyInstance) {
      return swallows.isEmpty()
          ? className.equals(hints.className())
              && (anyInstance || instance.equals(hints.instance()))
          : swallows.stream().anyMatch(each -> each.test.test(hints));
    }
  }

  /** i3's criteria as they were written, and what they test. */
  public record Swallow(Map<String, String> criteria, Predicate<Hints> test) {}

  /** The first place that waits for this instance of the class, else for any instance of it. */
  public Optional<Placeholder> placeholderFor(Hints hints, boolean anyInstance) {
    return placeholders.stream().filter(place -> place.takes(hints, anyInstance)).findFirst();
  }

  /** Gives the place of the window {@code old} to {@code next}, or drops it if that is null. */
  public SavedLayout replacing(WindowId old, @Nullable WindowId next) {
    return new SavedLayout(tiling.replacing(old, next), placeholders);
  }

  public SavedLayout filled(Placeholder place, WindowId window) {
    return new SavedLayout(
        tiling.replacing(place.id, window),
        Lists.filter(placeholders, other -> !other.id.equals(place.id)));
  }

  /**
   * Whether its empty places take room. They do if they are i3's, until the tiles are arranged
   * otherwise.
   */
  public boolean showsPlacesIn(Tiling actual) {
    return !placeholders.isEmpty()
        && !placeholders.get(placeholders.size() - 1).swallows.isEmpty()
        && tiling.keeping(window -> window.value() > 0).root().equals(actual.root());
  }
}
