package gar.model;

import gar.catalogue.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Where a workspace's next windows will go.
 *
 * @param preselection the side of a tile that the very next one takes
 * @param blueprint a loaded layout that still has empty places
 */
public record Plan(@Nullable Preselection preselection, @Nullable Blueprint blueprint) {
  public static final Plan NONE = new Plan(null, null);

  public record Preselection(WindowId window, Direction side) {}

  public Plan withPreselection(@Nullable Preselection other) {
    return new Plan(other, blueprint);
  }

  public Plan withBlueprint(@Nullable Blueprint other) {
    return new Plan(preselection, other);
  }
}
