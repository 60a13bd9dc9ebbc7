package gar.typing;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import gar.os.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** The functions of libxkbcommon that gar calls. */
final class XkbCommon {
  static final int NO_DEFAULT_INCLUDES = 1;
  static final int LOG_CRITICAL = 10;
  static final int COMPOSING = 1;

  static {
    NativeLibraries.bind(XkbCommon.class, "libxkbcommon.so.0");
  }

  private XkbCommon() {}

  static native int xkb_keysym_to_utf32(int keysym);

  static native Pointer xkb_context_new(int flags);

  static native void xkb_context_set_log_level(Pointer context, int level);

  static native void xkb_context_unref(Pointer context);

  static native @Nullable Pointer xkb_compose_table_new_from_locale(
      Pointer context, String locale, int flags);

  static native void xkb_compose_table_unref(Pointer table);

  static native Pointer xkb_compose_state_new(Pointer table, int flags);

  static native void xkb_compose_state_unref(Pointer state);

  static native int xkb_compose_state_feed(Pointer state, int keysym);

  static native int xkb_compose_state_get_status(Pointer state);

  static native int xkb_compose_state_get_utf8(Pointer state, byte[] buffer, NativeLong size);
}
