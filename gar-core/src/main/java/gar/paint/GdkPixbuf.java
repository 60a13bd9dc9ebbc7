package gar.paint;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.os.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** The functions of gdk-pixbuf that gar calls. */
final class GdkPixbuf {

  static {
    NativeLibraries.bind(GdkPixbuf.class, "libgdk_pixbuf-2.0.so.0");
  }

  private GdkPixbuf() {}

  static native @Nullable Pointer gdk_pixbuf_get_file_info(String file, int[] width, int[] height);

  static native @Nullable Pointer gdk_pixbuf_new_from_file_at_scale(
      String file, int width, int height, int keepsAspect, PointerByReference error);

  static native Pointer gdk_pixbuf_apply_embedded_orientation(Pointer image);

  static native @Nullable String gdk_pixbuf_get_option(Pointer image, String key);

  static native int gdk_pixbuf_get_width(Pointer image);

  static native int gdk_pixbuf_get_height(Pointer image);

  static native int gdk_pixbuf_get_n_channels(Pointer image);

  static native int gdk_pixbuf_get_rowstride(Pointer image);

  static native Pointer gdk_pixbuf_read_pixels(Pointer image);
}
