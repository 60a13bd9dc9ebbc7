package gar.model;

import gar.api.Direction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Two trees, side by side or stacked.
 *
 * @param ratio the share of the left or upper one
 */
public record Split(boolean sideBySide, double ratio, Tree first, Tree second) implements Tree {
  public Split {
    if (!(ratio > 0 && ratio < 1)) {
      throw new IllegalArgumentException("a split's ratio is " + ratio);
    }
  }

  /** Halves the space of {@code old}, and gives one side to {@code added}. */
  public static Split of(Tree old, Direction side, Tree added) {
    return side.isForward()
        ? new Split(side.isHorizontal(), 0.5, old, added)
        : new Split(side.isHorizontal(), 0.5, added, old);
  }

  public Split withRatio(double newRatio) {
    return new Split(sideBySide, newRatio, first, second);
  }

  public Split withChildren(Tree newFirst, Tree newSecond) {
    return new Split(sideBySide, ratio, newFirst, newSecond);
  }

  public int length(Rect area) {
    return sideBySide ? area.width() : area.height();
  }

  /** Where the first child goes. Each share includes one gap, so that thirds come out equal. */
  public Rect firstArea(Rect area, int gap) {
    int length = (int) Math.round((length(area) + gap) * ratio) - gap;
    return gap == 0
        ? part(area, 0, Math.max(1, Math.min(length, length(area) - 1)))
        : part(area, 0, length);
  }

  /** Where the second child goes: the rest. Where there is only one pixel, both get it. */
  public Rect secondArea(Rect area, int gap) {
    int start = gap == 0 && length(area) == 1 ? 0 : length(firstArea(area, gap)) + gap;
    return part(area, start, length(area) - start);
  }

  @Override
  public @Nullable Tree replaceTiles(Function<Tile, @Nullable Tile> change) {
    Tree newFirst = first.replaceTiles(change);
    Tree newSecond = second.replaceTiles(change);
    if (newFirst == null || newSecond == null) {
      return newFirst == null ? newSecond : newFirst;
    }
    return newFirst == first && newSecond == second ? this : withChildren(newFirst, newSecond);
  }

  @Override
  public void forEachTile(Consumer<Tile> visit) {
    first.forEachTile(visit);
    second.forEachTile(visit);
  }

  @Override
  public double largestShare() {
    return Math.max(ratio * first.largestShare(), (1 - ratio) * second.largestShare());
  }

  @Override
  public String toString() {
    return "(" + first + (sideBySide ? " | " : " / ") + second + ")";
  }

  private Rect part(Rect area, int start, int length) {
    return sideBySide
        ? new Rect(area.x() + start, area.y(), length, area.height())
        : new Rect(area.x(), area.y() + start, area.width(), length);
  }
}
