package gar.persist;

import gar.persist.TreeFormat.TilingRecord;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state file, field by field. What applications say of their windows is read from X again. */
record SavedState(
    String format,
    int version,
    String login,
    @Nullable Map<String, Object> settings,
    Assignment deal,
    List<MonitorRecord> monitors,
    List<WorkspaceRecord> workspaces,
    List<Integer> visited,
    List<Integer> byAge,
    String mode,
    List<NamedWindow> marks,
    List<NamedWindow> scratchpads,
    List<Swallowed> swallowed,
    List<Step> undo,
    List<Step> redo) {
  static final TreeFormat.Header NEWEST = new TreeFormat.Header("gar-state", 1);

  /** The settings by which workspaces were assigned to monitors. */
  record Assignment(
      List<String> workspaces, List<String> monitorOrder, List<Assigned> assignments) {}

  record Assigned(Object workspace, String output) {}

  record MonitorRecord(List<String> outputs, boolean primary, Area area) {}

  record WorkspaceRecord(
      String name,
      String home,
      TilingRecord tiling,
      @Nullable Preselection preselection,
      @Nullable TilingRecord blueprint,
      List<WindowRecord> windows) {}

  record Preselection(int window, String side) {}

  record WindowRecord(
      int id,
      String className,
      int pid,
      List<String> flags,
      @Nullable Placement placement,
      @Nullable TilePlaceRecord tilePlace,
      long used,
      long raised,
      long urgent,
      Map<String, Object> actions,
      List<String> rules) {}

  record TilePlaceRecord(List<Integer> neighbours, @Nullable String side, double ratio, int tab) {}

  record Placement(Area rect, Area monitor) {}

  record Area(int x, int y, int width, int height) {}

  record NamedWindow(String name, int window) {}

  record Swallowed(int terminal, int by) {}

  record Step(List<StepTiling> tilings, List<StepWindow> seats) {}

  record StepTiling(int workspace, TilingRecord tiling) {}

  record StepWindow(int window, int workspace, boolean floating, @Nullable Placement placement) {}
}
