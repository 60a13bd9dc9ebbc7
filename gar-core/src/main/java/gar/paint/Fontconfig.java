package gar.paint;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.os.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** The functions of fontconfig that gar calls. A null config is the current one. */
final class Fontconfig {
  static final String FAMILY = "family";
  static final int MATCH_PATTERN = 0;
  static final int RESULT_MATCH = 0;
  static final int BINDING_WEAK = 0;

  static {
    NativeLibraries.bind(Fontconfig.class, "libfontconfig.so.1");
  }

  private Fontconfig() {}

  static native int FcConfigUptoDate(@Nullable Pointer config);

  static native int FcInitReinitialize();

  static native Pointer FcPatternCreate();

  static native int FcPatternAddString(Pointer pattern, String property, String value);

  static native int FcPatternGetString(
      Pointer pattern, String property, int index, PointerByReference value);

  static native int FcPatternGetWithBinding(
      Pointer pattern, String property, int index, long[] value, int[] binding);

  static native int FcConfigSubstitute(@Nullable Pointer config, Pointer pattern, int kind);

  static native void FcDefaultSubstitute(Pointer pattern);

  static native @Nullable Pointer FcFontMatch(
      @Nullable Pointer config, Pointer pattern, int[] result);

  static native void FcPatternDestroy(Pointer pattern);
}
