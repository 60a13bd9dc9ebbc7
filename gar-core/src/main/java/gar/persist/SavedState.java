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
    List<SettingRecord> settings,
    Assignment assignment,
    List<MonitorRecord> monitors,
    List<WorkspaceRecord> workspaces,
    List<Ref> visits,
    int lastId,
    List<Integer> byAge,
    String mode,
    int selected,
    List<NamedWindow> marks,
    List<NamedWindow> scratchpads,
    List<Swallowed> swallowed,
    @Nullable Map<String, Integer> containerMarks,
    List<Step> undo,
    List<Step> redo,
    @Nullable Boolean historyApart) {
  static final TreeFormat.Header NEWEST = new TreeFormat.Header("gar-state", 3);

  /** The file beside it, which has the steps of undo while {@code historyApart} is true. */
  record HistoryFile(String login, List<Step> undo, List<Step> redo) {}

  /** What {@code set} has changed, for all workspaces or for one. */
  record SettingRecord(String key, Object value, @Nullable Object workspace) {}

  record Ref(int uid, String name, String output, boolean temporary) {}

  /** The settings by which workspaces were assigned to monitors. */
  record Assignment(
      List<String> workspaces,
      boolean dynamicWorkspaces,
      List<String> monitorOrder,
      List<Assigned> assignments) {}

  record Assigned(Object workspace, List<String> outputs) {}

  record MonitorRecord(List<String> outputs, boolean primary, Area area) {}

  record WorkspaceRecord(
      int uid,
      String name,
      String originalName,
      boolean listed,
      String output,
      String defaultLayout,
      TilingRecord tiling,
      @Nullable Preselection preselection,
      @Nullable TilingRecord savedLayout,
      List<WindowRecord> windows,
      @Nullable FocusRecord focus,
      @Nullable FullscreenRecord fullscreen) {}

  /**
   * A workspace's order of focus. Before version 3 that followed from each window's {@code used}.
   */
  record FocusRecord(List<Integer> order, int used) {}

  record FullscreenRecord(int container, boolean spansMonitors) {}

  record Preselection(int window, String side) {}

  /**
   * A window. Its {@code used} is higher the later it had the focus, and zero if it never had it.
   */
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
      List<String> rules,
      @Nullable Map<String, Object> overrides,
      @Nullable Area firstGeometry) {}

  record TilePlaceRecord(
      int container,
      int outer,
      String kind,
      List<Integer> neighbours,
      int index,
      double weight,
      TreeFormat.@Nullable WidthRecord width,
      List<String> wrappers) {}

  record Placement(Area rect, Area monitor) {}

  record Area(int x, int y, int width, int height) {}

  record NamedWindow(String name, int window) {}

  record Swallowed(int terminal, int by) {}

  record Step(List<StepTiling> tilings, List<StepWindow> windows) {}

  record StepTiling(Ref workspace, TilingRecord tiling, @Nullable TilingRecord savedLayout) {}

  record StepWindow(int window, Ref workspace, boolean floating, @Nullable Placement placement) {}
}
