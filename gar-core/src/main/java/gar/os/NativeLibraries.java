package gar.os;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Map;

/** Loads C libraries. A class declares the few functions that gar calls, under their names in C. */
public final class NativeLibraries {
  public static final String FOR_DRAWING =
      "install Pango, cairo and gdk-pixbuf (Debian: libpangocairo-1.0-0 libgdk-pixbuf-2.0-0 librsvg2-common), and restart gar";

  private NativeLibraries() {}

  /**
   * Binds the native methods of a class, or throws an {@link UnsatisfiedLinkError}. They may be
   * from libraries that this one needs.
   */
  public static void bind(Class<?> functions, String file) {
    Native.register(
        functions,
        NativeLibrary.getInstance(
            file, Map.of(com.sun.jna.Library.OPTION_STRING_ENCODING, "UTF-8")));
  }
}
