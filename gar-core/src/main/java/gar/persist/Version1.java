package gar.persist;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.InputState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Version 1 of both formats, and the way from it to version 2. Its trees were binary, and a
 * workspace was its index.
 */
final class Version1 {
  record StateRecord(
      String login,
      Deal deal,
      List<SavedState.MonitorRecord> monitors,
      List<WorkspaceRecord> workspaces,
      List<Integer> visited,
      List<Integer> byAge,
      String mode,
      List<SavedState.NamedWindow> marks,
      List<SavedState.NamedWindow> scratchpads,
      List<SavedState.Swallowed> swallowed,
      List<Step> undo,
      List<Step> redo) {}

  record Deal(List<String> workspaces, List<String> monitorOrder, List<Assigned> assignments) {}

  record Assigned(Object workspace, String output) {}

  record WorkspaceRecord(
      String name,
      String home,
      TilingRecord tiling,
      SavedState.@Nullable Preselection preselection,
      @Nullable TilingRecord blueprint,
      List<SavedState.WindowRecord> windows) {}

  record Step(List<StepTiling> tilings, List<Seat> seats) {}

  record StepTiling(int workspace, TilingRecord tiling) {}

  record Seat(
      int window, int workspace, boolean floating, SavedState.@Nullable Placement placement) {}

  record TilingRecord(String layout, double masterRatio, @Nullable Node nodes) {}

  /** A split, with the first three fields, or a tile. A window is its id, or a {@link Place}. */
  record Node(
      @Nullable String split,
      @Nullable Double ratio,
      @Nullable List<Node> children,
      @Nullable List<Object> windows,
      @Nullable String style) {}

  record Place(String className, String instance) {}

  private Version1() {}

  static SavedState upgradeState(byte[] json) {
    StateRecord old = Json.read(json, StateRecord.class);
    if (old.workspaces.isEmpty()) {
      throw new CommandException("it has no workspace");
    }
    List<SavedState.WorkspaceRecord> workspaces = new ArrayList<>();
    for (WorkspaceRecord each : old.workspaces) {
      workspaces.add(
          new SavedState.WorkspaceRecord(
              workspaces.size() + 1,
              each.name,
              each.name,
              true,
              each.home,
              "bsp",
              upgrade(each.tiling),
              each.preselection,
              each.blueprint == null ? null : upgrade(each.blueprint),
              each.windows,
              null,
              null));
    }
    IntFunction<SavedState.Ref> refs =
        index -> {
          SavedState.WorkspaceRecord workspace =
              workspaces.get(Math.max(0, Math.min(index, workspaces.size() - 1)));
          return new SavedState.Ref(workspace.uid(), workspace.name(), workspace.output(), false);
        };
    return new SavedState(
        SavedState.NEWEST.format(),
        SavedState.NEWEST.version(),
        old.login,
        List.of(),
        new SavedState.Assignment(
            old.deal.workspaces,
            false,
            old.deal.monitorOrder,
            Lists.map(
                old.deal.assignments,
                each -> new SavedState.Assigned(each.workspace, List.of(each.output)))),
        old.monitors,
        workspaces,
        Lists.map(old.visited, refs::apply),
        workspaces.size(),
        old.byAge,
        old.mode,
        InputState.NO_SELECTION,
        old.marks,
        old.scratchpads,
        old.swallowed,
        null,
        Lists.map(old.undo, step -> upgrade(step, refs)),
        Lists.map(old.redo, step -> upgrade(step, refs)),
        null);
  }

  static TreeFormat.TilingRecord upgradeLayout(byte[] json) {
    return upgrade(Json.read(json, TilingRecord.class));
  }

  private static SavedState.Step upgrade(Step step, IntFunction<SavedState.Ref> refs) {
    return new SavedState.Step(
        Lists.map(
            step.tilings,
            each ->
                new SavedState.StepTiling(refs.apply(each.workspace), upgrade(each.tiling), null)),
        Lists.map(
            step.seats,
            seat ->
                new SavedState.StepWindow(
                    seat.window, refs.apply(seat.workspace), seat.floating, seat.placement)));
  }

  /** The reader dissolves each container of one, as this root may be. */
  private static TreeFormat.TilingRecord upgrade(TilingRecord old) {
    return new TreeFormat.TilingRecord(
        old.layout,
        old.masterRatio,
        null,
        null,
        evenly("row", old.nodes == null ? List.of() : List.of(upgrade(old.nodes))),
        null,
        null);
  }

  private static TreeFormat.NodeRecord upgrade(Node node) {
    if (node.split == null) {
      if (node.windows == null || node.windows.isEmpty()) {
        throw new CommandException("a tile has no window");
      }
      return evenly(
          EnumNames.of(Parameter.STYLE.type().parse("style", node.style)),
          Lists.map(node.windows, Version1::leaf));
    } else if (node.children == null || node.children.size() != 2) {
      throw new CommandException("a split does not have two children");
    }
    double ratio = TreeFormat.RATIO.parse("ratio", node.ratio);
    boolean sideBySide =
        ValueType.oneOf("vertical", "horizontal").parse("split", node.split).equals("vertical");
    return TreeFormat.NodeRecord.container(
        sideBySide ? "row" : "column",
        List.of(ratio, 1 - ratio),
        Lists.map(node.children, Version1::upgrade));
  }

  private static TreeFormat.NodeRecord evenly(String kind, List<TreeFormat.NodeRecord> children) {
    return TreeFormat.NodeRecord.container(
        kind, Lists.map(children, child -> 1.0 / children.size()), children);
  }

  private static TreeFormat.NodeRecord leaf(Object window) {
    if (window instanceof Number) {
      return TreeFormat.NodeRecord.window(ValueType.WINDOW.parse("a window", window));
    }
    Place place = Json.read(Json.write(window), Place.class);
    return TreeFormat.NodeRecord.place(place.className, place.instance);
  }
}
