package gar.model;

import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a layout that the config has added. It is kept as data, since geometry is also
 * worked out where Lua may not run.
 *
 * @param tree with the tiles' numbers, from 1, in place of windows; null if the function has failed
 */
public record CustomLayout(Arguments arguments, @Nullable Node tree) {
  /** A place that stays empty. No window has this id. */
  public static final Leaf EMPTY_PLACE = new Leaf(new WindowId(0));

  /** A config's function. It reports its own failures. */
  public interface Arranger {
    @Nullable Node arrange(int count, int width, int height, double ratio);
  }

  /** All that the answer depends on. */
  public record Arguments(Arranger arranger, int count, int width, int height, double ratio) {
    public boolean isSameAs(Arguments other) {
      return arranger == other.arranger
          && count == other.count
          && width == other.width
          && height == other.height
          && ratio == other.ratio;
    }
  }
}
