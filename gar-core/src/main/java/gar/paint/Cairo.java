package gar.paint;

import com.sun.jna.Pointer;
import gar.os.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** The functions of cairo that gar calls. */
final class Cairo {
  static final int FORMAT_ARGB32 = 0;
  static final int FILL_RULE_EVEN_ODD = 1;
  static final int OPERATOR_CLEAR = 0;

  static {
    NativeLibraries.bind(Cairo.class, "libcairo.so.2");
  }

  private Cairo() {}

  static native Pointer cairo_image_surface_create(int format, int width, int height);

  static native @Nullable Pointer cairo_image_surface_get_data(Pointer surface);

  static native void cairo_surface_flush(Pointer surface);

  static native void cairo_surface_mark_dirty(Pointer surface);

  static native void cairo_surface_destroy(Pointer surface);

  static native Pointer cairo_create(Pointer surface);

  static native void cairo_destroy(Pointer pen);

  static native void cairo_save(Pointer pen);

  static native void cairo_restore(Pointer pen);

  static native void cairo_translate(Pointer pen, double x, double y);

  static native void cairo_scale(Pointer pen, double x, double y);

  static native void cairo_set_source_rgba(
      Pointer pen, double red, double green, double blue, double alpha);

  static native void cairo_set_source_surface(Pointer pen, Pointer surface, double x, double y);

  static native void cairo_set_operator(Pointer pen, int operator);

  static native void cairo_set_fill_rule(Pointer pen, int rule);

  static native void cairo_new_sub_path(Pointer pen);

  static native void cairo_move_to(Pointer pen, double x, double y);

  static native void cairo_rectangle(Pointer pen, double x, double y, double width, double height);

  static native void cairo_arc(
      Pointer pen, double x, double y, double radius, double from, double to);

  static native void cairo_close_path(Pointer pen);

  static native void cairo_clip(Pointer pen);

  static native void cairo_fill(Pointer pen);

  static native void cairo_paint(Pointer pen);
}
