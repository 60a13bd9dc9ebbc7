package gar.layout;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.Map;
import java.util.Optional;

/** What a layout may know of its workspace. */
public interface LayoutContext {
  /** The tree of the workspace's tiles. */
  Container root();

  /**
   * Gives the workspace's tree with a {@link Placeholder} for each empty place of a saved layout
   * that takes room.
   */
  Node rootWithEmptyPlaces();

  FocusHistory focus();

  /** The whole area of the workspace's monitor. */
  Rect monitor();

  /** The part of the monitor that bars leave free. */
  Rect workArea();

  /** The work area, less the outer gaps. */
  Rect area();

  /** Gives a setting as it holds for this workspace. */
  <T> T get(Setting<T> setting);

  /**
   * Gives the tiles as the workspace's layout has them on the screen. {@link Layout#arrange} must
   * not ask for this.
   */
  TileGeometry tiles();

  /** Finds the tile that has the focus, or that had it last. */
  Optional<WindowId> focusedTile();

  /** Gives the least width of the frame of each window that names one. */
  Map<WindowId, Integer> leastWidths();

  /** Gives the share of the work area that the rules and settings want for a window's column. */
  double columnWidthFor(WindowId window);

  boolean isFullscreen(WindowId window);

  LayoutFunction.Window describe(WindowId window);

  /** Finds the function that the config has added under a name. */
  Optional<LayoutFunction> function(String name);

  /** Says what the settings make of {@link TileGeometry#stripsLoneTabs}. */
  default boolean stripsLoneTabs() {
    return !get(Setting.HIDE_LONE_TAB) || get(Setting.TITLEBAR_ENABLED);
  }
}
