package gar.model;

import gar.api.Direction;
import gar.tree.WindowId;
import org.jspecify.annotations.Nullable;

/**
 * Where a workspace's next windows will go.
 *
 * @param preselection the side of a tile that the very next one takes
 * @param savedLayout a loaded layout that still has empty places
 */
public record PendingInsertion(
    @Nullable Preselection preselection, @Nullable SavedLayout savedLayout) {
  public static final PendingInsertion NONE = new PendingInsertion(null, null);

  public record Preselection(WindowId window, Direction side) {}
}
