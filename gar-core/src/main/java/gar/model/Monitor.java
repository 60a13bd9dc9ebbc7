package gar.model;

import gar.geometry.Rect;
import java.util.List;

/**
 * A part of the screen that shows one workspace.
 *
 * @param outputs more than one if they are mirrored
 */
public record Monitor(List<String> outputs, boolean primary, Rect area) {
  public String name() {
    return outputs.get(0);
  }

  public boolean isCalled(String name) {
    for (String output : outputs) {
      if (output.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }
}
