package gar.model;

import gar.api.Direction;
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

  public Dock withStruts(List<Strut> other) {
    return new Dock(id, kind, rect, other);
  }
}
