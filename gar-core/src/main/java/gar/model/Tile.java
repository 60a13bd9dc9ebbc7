package gar.model;

import gar.api.TabStyle;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A leaf of the tree: one window, or a group of several as tabs. */
public record Tile(List<WindowId> windows, TabStyle style) implements Tree {
  public Tile {
    windows = List.copyOf(windows);
    if (windows.isEmpty()) {
      throw new IllegalArgumentException("a tile has no window");
    }
  }

  public static Tile of(WindowId window) {
    return new Tile(List.of(window), TabStyle.TABBED);
  }

  public boolean isGroup() {
    return windows.size() > 1;
  }

  public boolean holds(WindowId window) {
    return windows.contains(window);
  }

  @Override
  public @Nullable Tree replaceTiles(Function<Tile, @Nullable Tile> change) {
    return change.apply(this);
  }

  @Override
  public void forEachTile(Consumer<Tile> visit) {
    visit.accept(this);
  }

  @Override
  public double largestShare() {
    return 1;
  }

  @Nullable Tile keepingTabs(Predicate<WindowId> keep) {
    List<WindowId> kept = Lists.filter(windows, keep);
    return kept.isEmpty() ? null : kept.size() == windows.size() ? this : new Tile(kept, style);
  }

  @Override
  public String toString() {
    return isGroup() ? windows.toString() : windows.get(0).toString();
  }
}
