package gar.model;

import gar.api.Direction;
import java.util.List;

/**
 * A bar or a desktop background: a window that places itself and belongs to no workspace.
 *
 * @param struts the strips along the root's edges that it wants kept free
 */
public record Dock(WindowId id, boolean isDesktop, Rect rect, List<Strut> struts) {
  /**
   * A strip that reaches {@code depth} pixels in from one side of the root.
   *
   * @param start its first pixel along that side
   * @param end its last
   */
  public record Strut(Direction side, int depth, int start, int end) {}

  public Dock withRect(Rect other) {
    return new Dock(id, isDesktop, other, struts);
  }

  public Dock withStruts(List<Strut> other) {
    return new Dock(id, isDesktop, rect, other);
  }
}
