package gar.layout;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.WindowId;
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

  boolean isFullscreen(WindowId window);

  LayoutFunction.Window describe(WindowId window);

  /** Finds the function that the config has added under a name. */
  Optional<LayoutFunction> function(String name);
}
