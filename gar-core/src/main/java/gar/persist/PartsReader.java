package gar.persist;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.model.History;
import gar.model.SavedLayout;
import gar.model.WorkspaceId;
import gar.model.WorkspaceRef;
import gar.persist.TreeFormat.TilingRecord;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the steps of undo, and the small records that they share with the rest of a saved state.
 */
final class PartsReader {
  private static final ValueType<Integer> COORDINATE = ValueType.integer(-1 << 20, 1 << 20);
  private static final ValueType<Integer> LENGTH = ValueType.integer(1, 1 << 20);

  private PartsReader() {}

  static History history(List<SavedState.Step> undo, List<SavedState.Step> redo) {
    return new History(Lists.map(undo, PartsReader::step), Lists.map(redo, PartsReader::step));
  }

  static History.Snapshot step(SavedState.Step step) {
    return new History.Snapshot(
        Lists.map(
            step.tilings(),
            each ->
                new History.WorkspaceTiling(
                    ref(each.workspace()),
                    TreeFormat.readTiling(each.tiling()),
                    places(each.savedLayout()))),
        Lists.map(
            step.windows(),
            at ->
                new History.WindowPosition(
                    new WindowId(at.window()),
                    ref(at.workspace()),
                    at.floating(),
                    floatGeometry(at.placement(), at.floating()))));
  }

  static WorkspaceRef ref(SavedState.Ref ref) {
    return new WorkspaceRef(new WorkspaceId(ref.uid()), ref.name(), ref.output(), ref.temporary());
  }

  static @Nullable SavedLayout places(@Nullable TilingRecord saved) {
    return saved == null ? null : TreeFormat.readLayout(saved);
  }

  static @Nullable FloatGeometry floatGeometry(
      SavedState.@Nullable Placement placement, boolean floating) {
    if (placement == null && floating) {
      throw new CommandException("a floating window has no placement");
    }
    return placement == null
        ? null
        : new FloatGeometry(rect(placement.rect()), rect(placement.monitor()));
  }

  static Rect rect(SavedState.Area area) {
    return new Rect(
        COORDINATE.parse("x", area.x()),
        COORDINATE.parse("y", area.y()),
        LENGTH.parse("width", area.width()),
        LENGTH.parse("height", area.height()));
  }
}
