package gar.tree;

import gar.api.Direction;
import java.util.Optional;

/** Where {@code focus} leads by the tree's order rather than by the screen's, as in i3. */
public final class TreeFocus {
  private TreeFocus() {}

  /** The next child of the nearest container that runs this way and has one. */
  public static Optional<Zipper> next(Zipper from, Direction direction) {
    return from.closest(
            at -> at.holder().kind().runsAlong(direction) && at.sibling(direction).isPresent())
        .flatMap(at -> at.sibling(direction));
  }

  /** The far end of the innermost container that runs this way and has several children. */
  public static Optional<Zipper> wrapped(Zipper from, Direction direction) {
    return from.closest(at -> at.holder().kind().runsAlong(direction) && at.holder().size() > 1)
        .map(at -> at.up().child(direction.isForward() ? 0 : at.holder().size() - 1));
  }

  /**
   * The next child of the innermost container that runs this way and has several, or its far end.
   */
  public static Optional<Zipper> around(Zipper from, Direction direction) {
    return from.closest(at -> at.holder().kind().runsAlong(direction) && at.holder().size() > 1)
        .flatMap(at -> at.sibling(direction).or(() -> wrapped(at, direction)));
  }
}
