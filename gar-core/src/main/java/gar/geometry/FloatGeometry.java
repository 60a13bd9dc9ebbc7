package gar.geometry;

/**
 * Where a window floats.
 *
 * @param rect the frame's top left corner, and the client's size
 * @param monitor the area that the corner was chosen in
 */
public record FloatGeometry(Rect rect, Rect monitor) {
  /**
   * Carries the float to another monitor, where its centre keeps its share of the width and height.
   */
  public Rect on(Rect other) {
    if (other.width() == monitor.width() && other.height() == monitor.height()) {
      return rect.at(rect.x() + other.x() - monitor.x(), rect.y() + other.y() - monitor.y());
    }
    long x = (long) (rect.centre().x() - monitor.x()) * other.width() / monitor.width();
    long y = (long) (rect.centre().y() - monitor.y()) * other.height() / monitor.height();
    return rect.at(other.x() + (int) x - rect.width() / 2, other.y() + (int) y - rect.height() / 2)
        .pushedInto(other);
  }
}
