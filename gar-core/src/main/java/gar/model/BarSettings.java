package gar.model;

import java.util.List;
import java.util.Map;

/**
 * Where gar's bar is, how it looks, and which modules it shows.
 *
 * @param height in pixels at 96 dpi
 * @param monitors the outputs that have a bar, or none for all
 * @param trayMonitor an output, or {@link #PRIMARY}
 * @param colors by the name of a module; one that is not there has the bar's
 */
public record BarSettings(
    boolean atBottom,
    int height,
    List<String> monitors,
    String trayMonitor,
    Look look,
    List<String> left,
    List<String> center,
    List<String> right,
    WorkspaceLook workspaces,
    TitleLook title,
    Map<String, BarColors> colors) {
  public static final String PRIMARY = "primary";
  public static final String WORKSPACES = "workspaces";
  public static final String MODE = "mode";
  public static final String LAYOUT = "layout";
  public static final String WINDOW_TITLE = "window_title";
  public static final String TRAY = "tray";
  public static final String STATUS = "status";

  /** What all items share. Colours are {@code 0xRRGGBB}; the {@code fonts} are tried in order. */
  public record Look(int background, int foreground, int separator, List<String> fonts) {}

  /**
   * The buttons of the workspaces.
   *
   * @param visible for one that shows on a monitor without the focus
   * @param stripNumbers whether "1: web" is shown as "web"
   */
  public record WorkspaceLook(
      BarColors focused,
      BarColors visible,
      BarColors unfocused,
      BarColors urgent,
      boolean stripNumbers) {}

  public record TitleLook(int maxLength, String emptyText) {}

  public boolean shows(String module) {
    return left.contains(module) || center.contains(module) || right.contains(module);
  }

  public BarColors colorsOf(String module) {
    return colors.getOrDefault(module, BarColors.PLAIN);
  }
}
