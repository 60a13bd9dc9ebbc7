package gar.layout;

import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that the config has added with {@code gar.add_layout}. */
public interface LayoutFunction {
  /** What the function learns of the window that a tile shows. */
  record Window(WindowId id, String className, String instance) {}

  /**
   * All that an answer depends on. The {@code windows} are left out unless the function reads them.
   */
  record Arguments(int count, Rect area, double ratio, List<Window> windows) {}

  /** Runs the function. If that fails, this method tells the user why and gives null. */
  @Nullable Sketch arrange(Arguments arguments);

  boolean readsWindows();
}
