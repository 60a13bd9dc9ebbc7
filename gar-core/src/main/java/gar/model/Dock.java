package gar.model;

import gar.api.Direction;
import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.List;

/**
 * A bar or a desktop background: a window that places itself and belongs to no workspace.
 *
 * @param struts the strips along the root's edges that it wants kept free
 */
public record Dock(WindowId id, Kind kind, Rect rect, List<Strut> struts) {
  public enum Kind {
    DESKTOP,
    /** A dock that lies under the tiles. */
    BELOW,
    BAR,
    /**
     * An override-redirect window with a strut. gar keeps its space free, and does not touch it.
     */
    UNMANAGED
  }

  public Dock withKind(Kind other) {
    return new Dock(id, other, rect, struts);
  }

  /**
   * A strip that reaches {@code depth} pixels in from one side of the root.
   *
   * @param start its first pixel along that side
   * @param end its last
   */
  public record Strut(Direction side, int depth, int start, int end) {}

  public Dock withRect(Rect other) {
    return new Dock(id, kind, other, struts);
  }

  /**
   * For a dock whose strut is only its own height: puts it at that edge of a monitor, with the
   * strut measured from the root's.
   */
  public Dock atItsEdge(Rect monitor, Rect root) {
    if (kind != Kind.BAR
        || struts.size() != 1
        || struts.get(0).side.isHorizontal()
        || struts.get(0).depth != rect.height()) {
      return this;
    }
    Strut strut = struts.get(0);
    boolean top = strut.side == Direction.UP;
    Rect placed = rect.at(rect.x(), top ? monitor.y() : monitor.bottom() - rect.height());
    Strut fromRoot =
        new Strut(
            strut.side, top ? placed.bottom() : root.bottom() - placed.y(), strut.start, strut.end);
    return placed.equals(rect) && fromRoot.depth == strut.depth
        ? this
        : new Dock(id, kind, placed, List.of(fromRoot));
  }
}
