package gar.ui;

import gar.tree.WindowId;
import java.util.Optional;

/** What a widget stands for. A click finds an item, and {@code get_surfaces} lists them. */
public interface Item {
  String text();

  default boolean isSelected() {
    return false;
  }

  default Optional<WindowId> window() {
    return Optional.empty();
  }

  /** Gives the number of the workspace that it stands for. */
  default Optional<Integer> workspace() {
    return Optional.empty();
  }

  /** An item that is only read. */
  record Label(String text) implements Item {}
}
