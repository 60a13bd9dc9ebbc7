package gar.paint;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import gar.geometry.Rect;
import gar.ui.Colors;
import gar.ui.Icon;
import gar.ui.Insets;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.nio.IntBuffer;
import java.util.Arrays;

/** An image that is being drawn with cairo. */
final class Canvas {
  final Pointer pen;
  private final Pointer surface;
  private final Rect part;

  /** Makes a transparent canvas that keeps only one {@code part} of what is drawn on it. */
  Canvas(Rect part) {
    this.part = part;
    surface = Cairo.cairo_image_surface_create(Cairo.FORMAT_ARGB32, part.width(), part.height());
    pen = Cairo.cairo_create(surface);
    Cairo.cairo_translate(pen, -part.x(), -part.y());
  }

  /** Draws within the part of a widget that is in sight. */
  void within(WidgetLayout.Placed placed, Runnable drawing) {
    Cairo.cairo_save(pen);
    outline(placed.visible(), 0);
    Cairo.cairo_clip(pen);
    WidgetLayout.Placed rounded = placed.rounded();
    if (rounded != null
        && rounded.widget() instanceof Widget.Filled around
        && touchesACorner(placed.visible(), rounded.area(), around.radius())) {
      outline(rounded.area(), around.radius());
      Cairo.cairo_clip(pen);
    }
    drawing.run();
    Cairo.cairo_restore(pen);
  }

  void setColor(int argb) {
    Cairo.cairo_set_source_rgba(
        pen,
        (argb >> 16 & 0xFF) / 255.0,
        (argb >> 8 & 0xFF) / 255.0,
        (argb & 0xFF) / 255.0,
        Colors.alpha(argb) / 255.0);
  }

  void fill(Rect area, int argb, int radius) {
    setColor(argb);
    outline(area, radius);
    Cairo.cairo_fill(pen);
  }

  /** Makes all that may be drawn on transparent again. */
  void erase() {
    Cairo.cairo_set_operator(pen, Cairo.OPERATOR_CLEAR);
    Cairo.cairo_paint(pen);
  }

  void border(Rect area, Widget.Bordered border) {
    Insets widths = border.widths();
    setColor(border.color());
    outline(area, border.radius());
    outline(
        widths.inside(area),
        border.radius()
            - Math.min(
                Math.min(widths.top(), widths.bottom()), Math.min(widths.left(), widths.right())));
    Cairo.cairo_set_fill_rule(pen, Cairo.FILL_RULE_EVEN_ODD);
    Cairo.cairo_fill(pen);
  }

  /** Draws the diagonals pixel by pixel, so that they are sharp at any density. */
  void cross(Rect square, Widget.Cross cross) {
    int side = cross.thickness();
    setColor(cross.color());
    for (int i = 0; i + side <= square.width(); i++) {
      outline(new Rect(square.x() + i, square.y() + i, side, side), 0);
      outline(new Rect(square.right() - side - i, square.y() + i, side, side), 0);
    }
    Cairo.cairo_fill(pen);
  }

  void draw(Icon icon, Rect square) {
    int[] pixels = new int[icon.side * icon.side];
    Arrays.setAll(
        pixels,
        i -> {
          int argb = icon.pixel(i % icon.side, i / icon.side);
          return Colors.blend(0, Colors.opaque(argb), Colors.alpha(argb) / 255.0);
        });
    Pointer picture = Cairo.cairo_image_surface_create(Cairo.FORMAT_ARGB32, icon.side, icon.side);
    dataOf(picture).write(0, pixels, 0, pixels.length);
    Cairo.cairo_surface_mark_dirty(picture);
    Cairo.cairo_translate(pen, square.x(), square.y());
    Cairo.cairo_scale(
        pen, (double) square.width() / icon.side, (double) square.height() / icon.side);
    Cairo.cairo_set_source_surface(pen, picture, 0, 0);
    Cairo.cairo_paint(pen);
    Cairo.cairo_surface_destroy(picture);
  }

  /** Ends the drawing, and hands the image's memory over to the result. */
  Pixels finish() {
    Cairo.cairo_destroy(pen);
    Cairo.cairo_surface_flush(surface);
    IntBuffer data = dataOf(surface).getByteBuffer(0, part.area() * Integer.BYTES).asIntBuffer();
    return new Pixels(
        part.width(), part.height(), data, () -> Cairo.cairo_surface_destroy(surface));
  }

  private static Pointer dataOf(Pointer image) {
    return requireNonNull(
        Cairo.cairo_image_surface_get_data(image), "cairo has no memory for an image");
  }

  /** Clipping by a curve is slow, so it is done only where it shows. */
  private static boolean touchesACorner(Rect inner, Rect outer, int radius) {
    return (inner.x() < outer.x() + radius || inner.right() > outer.right() - radius)
        && (inner.y() < outer.y() + radius || inner.bottom() > outer.bottom() - radius);
  }

  private void outline(Rect area, int wantedRadius) {
    double radius = Math.min(wantedRadius, Math.min(area.width(), area.height()) / 2.0);
    if (radius <= 0) {
      Cairo.cairo_rectangle(pen, area.x(), area.y(), area.width(), area.height());
      return;
    }
    Cairo.cairo_new_sub_path(pen);
    for (int corner = 0; corner < 4; corner++) { // Clockwise from the bottom right.
      Cairo.cairo_arc(
          pen,
          corner == 0 || corner == 3 ? area.right() - radius : area.x() + radius,
          corner < 2 ? area.bottom() - radius : area.y() + radius,
          radius,
          corner * Math.PI / 2,
          (corner + 1) * Math.PI / 2);
    }
    Cairo.cairo_close_path(pen);
  }
}
