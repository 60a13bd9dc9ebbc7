package gar.model;

import gar.tree.Leaf;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A saved layout: a tiling with a {@link Placeholder} in each place that no window has taken yet.
 */
public record SavedLayout(Tiling tiling) {
  public List<Placeholder> placeholders() {
    return tiling.root().placeholders();
  }

  /**
   * Gives the place of the window {@code old} to {@code next}, or drops that place if {@code next}
   * is null.
   */
  public SavedLayout replacing(WindowId old, @Nullable WindowId next) {
    return new SavedLayout(tiling.replacing(old, next));
  }

  /**
   * Gives a window one of the {@link #placeholders}, which is told from equal ones by its identity.
   */
  public SavedLayout filled(Placeholder place, WindowId window) {
    return new SavedLayout(tiling.mapLeaves(leaf -> leaf == place ? new Leaf(window) : leaf));
  }

  /**
   * Says whether the empty places take room. They do if they are from an i3 layout, until the user
   * arranges the tiles otherwise.
   */
  public boolean showsPlacesIn(Tiling actual) {
    List<Placeholder> places = placeholders();
    return !places.isEmpty()
        && !places.get(places.size() - 1).criteria().isEmpty()
        && tiling.keeping(window -> true).root().equals(actual.root());
  }
}
