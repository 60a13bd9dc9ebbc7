package gar.layout;

import gar.api.Direction;
import gar.tree.Container;
import gar.tree.Zipper;

/**
 * A layout that puts its tiles on a strip of columns, of which the monitor shows a part.
 *
 * <p>The root of the workspace's tree is the strip, and each child of the root is a column. Any
 * operation may change that tree, and {@link #tidy} then gives it that shape again. The tree of the
 * layout before is set aside meanwhile.
 */
public interface StripLayout extends Layout {

  /** Makes a strip from the tree of another layout. */
  Container columnsFrom(Container tree);

  /** Gives the share of the work area that the column around a node takes on the screen. */
  double columnWidth(LayoutContext context, Zipper node);

  /** Gives the column around a node another share, by moving its left or its right {@code edge}. */
  Edit withColumnWidth(LayoutContext context, Zipper node, double share, Direction edge);

  /** Shows the focused column in the middle, until the focus moves. */
  Layout centred(LayoutContext context);

  /**
   * Leaves the view where it is, though the focus has just gone to a column that is only partly in
   * it.
   */
  Layout heldStill(LayoutContext context);

  /** Ends {@link #heldStill}. */
  Layout released();
}
