package gar.layout;

import gar.tree.Container;
import gar.tree.Zipper;
import java.util.function.IntToDoubleFunction;

/** The limits within which the user may resize the children of a split. */
public final class Shares {
  /**
   * The least share that resizing leaves to a child of a split of two. With more children it is
   * less.
   */
  public static final double LEAST = 0.1;

  private Shares() {}

  /**
   * Gives how much a child can give up. A child that {@code balance} left smaller than the least
   * may stay so.
   */
  public static double spare(Container split, int index) {
    return Math.max(0, split.weight(index) - LEAST * 2 / Math.max(2, split.size()));
  }

  /**
   * Gives the weights of a split after one child has grown by {@code change}, which the others give
   * up evenly.
   */
  public static IntToDoubleFunction growing(Zipper child, double change) {
    Container split = child.holder();
    return i -> split.weight(i) + (i == child.index() ? change : -change / (split.size() - 1));
  }

  /**
   * Gives the weights of a split after one child has taken {@code change} from the child at {@code
   * other}.
   */
  public static IntToDoubleFunction taking(Zipper child, int other, double change) {
    Container split = child.holder();
    return i -> split.weight(i) + (i == child.index() ? change : i == other ? -change : 0);
  }

  /** Rounds a share, so that steps of 0.05 add up to what a user would write. */
  public static double rounded(double share) {
    return Math.max(1, Math.round(share * 1e9)) / 1e9;
  }

  /**
   * Gives the weights of a split after one child has grown or shrunk by {@code change}, as far as
   * the limits allow.
   */
  public static IntToDoubleFunction growingWithinLimits(Zipper child, double change) {
    Container split = child.holder();
    double growth = Math.max(change, -spare(split, child.index()));
    for (int i = 0; i < split.size(); i++) {
      growth = i == child.index() ? growth : Math.min(growth, (split.size() - 1) * spare(split, i));
    }
    return growing(child, growth);
  }

  /**
   * Gives the share that resizing leads a column to from its {@code present} one. A column that was
   * set narrower than the least may stay so.
   */
  public static double ofColumn(double present, double wanted) {
    return wanted == present
        ? Math.min(present, 1)
        : rounded(Math.max(Math.min(LEAST, present), Math.min(wanted, 1)));
  }
}
