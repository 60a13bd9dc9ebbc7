package gar.paint;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.os.NativeLibraries;

/** The functions of GLib and GObject that free what Pango and gdk-pixbuf return. */
final class GLib {

  static {
    NativeLibraries.bind(GLib.class, "libgobject-2.0.so.0");
  }

  private GLib() {}

  static native void g_object_unref(Pointer object);

  static native void g_free(Pointer memory);

  static native void g_error_free(Pointer error);

  /** Gives the message of a {@code GError}, which comes after two integers, and frees the error. */
  static String takeMessage(PointerByReference error) {
    Pointer failure = error.getValue();
    if (failure == null) {
      return "it is damaged";
    }
    String message = failure.getPointer(2L * Integer.BYTES).getString(0, "UTF-8");
    g_error_free(failure);
    return message;
  }
}
