package gar.launch;

/** The words that every version of picom's config is written in. */
final class PicomSyntax {
  private PicomSyntax() {}

  /** Bars, tab strips and desktops stay flat and square. */
  static String flatWindows(int version) {
    return "window_type = 'dock' || window_type = 'desktop' || "
        + has("_GAR_SURFACE", "s", version);
  }

  /**
   * Matches menus, screen lockers and gar's own windows. picom takes gar's frames for
   * override-redirect too, so only a property that gar gives to its clients tells them apart. picom
   * cannot read WM_STATE before version 12.
   */
  static String unmanagedWindows(int version) {
    return "!" + has(version >= 12 ? "WM_STATE" : "_NET_FRAME_EXTENTS", "32c", version);
  }

  static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + '"';
  }

  /** Before version 12 a condition must name the property's type, and from then on it must not. */
  private static String has(String property, String type, int version) {
    return property + "@" + (version >= 12 ? "" : ":" + type);
  }
}
