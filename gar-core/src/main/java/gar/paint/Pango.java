package gar.paint;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.os.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** The functions of Pango that gar calls. */
final class Pango {
  /** Pango counts in this many parts of a pixel. */
  static final int SCALE = 1024;

  static final int WEIGHT_BOLD = 700;
  static final int WRAP_WORD_CHAR = 2;
  static final int ELLIPSIZE_END = 3;

  static {
    NativeLibraries.bind(Pango.class, "libpangocairo-1.0.so.0");
  }

  private Pango() {}

  static native Pointer pango_cairo_font_map_new();

  static native Pointer pango_font_map_create_context(Pointer fontMap);

  static native void pango_cairo_context_set_resolution(Pointer context, double dpi);

  static native void pango_context_set_language(Pointer context, Pointer language);

  static native Pointer pango_language_from_string(String name);

  static native Pointer pango_font_description_from_string(String text);

  static native @Nullable String pango_font_description_get_family(Pointer font);

  static native void pango_font_description_set_family(Pointer font, String families);

  static native void pango_font_description_set_weight(Pointer font, int weight);

  static native void pango_font_description_set_absolute_size(Pointer font, double size);

  static native void pango_font_description_free(Pointer font);

  static native Pointer pango_layout_new(Pointer context);

  static native void pango_layout_set_font_description(Pointer layout, Pointer font);

  static native void pango_layout_set_text(Pointer layout, String text, int length);

  static native void pango_layout_set_markup(Pointer layout, String markup, int length);

  static native void pango_layout_set_width(Pointer layout, int width);

  static native void pango_layout_set_height(Pointer layout, int height);

  static native void pango_layout_set_spacing(Pointer layout, int spacing);

  static native void pango_layout_set_wrap(Pointer layout, int mode);

  static native void pango_layout_set_ellipsize(Pointer layout, int mode);

  static native void pango_layout_get_pixel_size(Pointer layout, int[] width, int[] height);

  static native int pango_layout_get_baseline(Pointer layout);

  static native void pango_cairo_show_layout(Pointer pen, Pointer layout);

  static native int pango_parse_markup(
      String markup,
      int length,
      int accelerator,
      @Nullable Pointer attributes,
      PointerByReference text,
      @Nullable Pointer acceleratorFound,
      PointerByReference error);
}
