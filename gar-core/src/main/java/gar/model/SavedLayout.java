package gar.model;


import java.util.List;
import java.util.Optional;

/**
 * A saved layout. Each place that no window has taken stands in the tree under a negative id, which
 * no real window has.
 */
public record SavedLayout(Tiling tiling, List<Placeholder> placeholders) {
  /** A place, and the kind of window that it waits for. */
  public record Placeholder(WindowId id, String className, String instance) {}

  /** The first place that waits for this instance of the class, else for any instance of it. */
  public Optional<Placeholder> placeholderFor(Hints hints, boolean anyInstance) {
    return placeholders.stream()
        .filter(
            place ->
                place.className.equals(hints.className())
                    && (anyInstance || place.instance.equals(hints.instance())))
        .findFirst();
  }

  public SavedLayout filled(Placeholder place, WindowId window) {
    return new SavedLayout(
        tiling.replacing(place.id, window),
        Lists.filter(placeholders, other -> !other.id.equals(place.id)));
  }
}
