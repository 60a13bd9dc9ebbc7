package gar.ops.workspace;

import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.History;
import gar.model.InputState;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.model.WindowLinks;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceList;
import gar.model.WorkspaceName;
import gar.ops.membership.LayoutSwitch;
import gar.tree.FocusHistory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Assigns workspaces to monitors, when the settings or the outputs change. */
public final class WorkspaceAssignment {
  private WorkspaceAssignment() {}

  /** A state with no windows. */
  public static State initialState(Settings settings, Screen screen) {
    State empty =
        new State(
            settings,
            ordered(screen, settings),
            WorkspaceList.EMPTY,
            List.of(),
            FocusHistory.EMPTY,
            WindowLinks.NONE,
            History.EMPTY,
            InputState.INITIAL);
    return withDefaultLayouts(
        empty, fillMonitors(shareOut(ListedWorkspaces.update(empty, List.of()), Map.of())));
  }

  /** Applies other settings. Workspaces stay where the user has put them, unless these say else. */
  public static State applySettings(State state, Settings settings) {
    settings.requireWorkspaces();
    List<String> listed = state.get(Setting.WORKSPACES);
    State next = state.with(settings);
    boolean relisted = !settings.get(Setting.WORKSPACES).equals(listed);
    next = relisted ? ListedWorkspaces.update(next, listed) : next;

    if (!settings.get(Setting.MONITOR_ORDER).equals(state.get(Setting.MONITOR_ORDER))) {
      next = shareOut(next.with(ordered(state.screen(), settings)), Map.of());
    } else if (relisted || !settings.assignments().equals(state.settings().assignments())) {
      next = followAssignments(state, next, true);
    }
    return withDefaultLayouts(state, fillMonitors(next));
  }

  /**
   * Applies a change of outputs. A workspace keeps its preferred output while that is unplugged,
   * and so returns to it. Workspaces are shared out again only for a monitor that none prefers, or
   * for a change of order.
   */
  public static State applyOutputs(State state, Rect root, double scale, List<Monitor> outputs) {
    Screen old = state.screen();
    Screen screen =
        ordered(
            new Screen(root, scale, outputs.isEmpty() ? old.outputs() : outputs, old.docks()),
            state.settings());
    State next = state.with(screen);
    List<String> before = Lists.map(old.monitors(), Monitor::name);
    List<String> after = Lists.map(screen.monitors(), Monitor::name);
    boolean reordered = !before.equals(after) && Set.copyOf(before).equals(Set.copyOf(after));
    boolean newcomer =
        screen.monitors().stream()
            .anyMatch(monitor -> !before.contains(monitor.name()) && !isPreferred(state, monitor));
    return fillMonitors(
        reordered || newcomer
            ? shareOut(next, newcomer ? inSight(state, screen) : Map.of())
            : followAssignments(state, next, false));
  }

  /** Gives each monitor that has no workspace a numbered one. */
  static State fillMonitors(State state) {
    State next = state;
    boolean onDemand = state.get(Setting.DYNAMIC_WORKSPACES);
    for (Monitor monitor : state.monitors()) {
      if (next.workspacesOn(monitor).isEmpty()) {
        WorkspaceName name = WorkspaceName.of(freeName(next, monitor), !onDemand);
        next = DynamicWorkspaces.add(next, DynamicWorkspaces.make(next, name, monitor.name()));
      }
    }
    return next;
  }

  /**
   * On demand, a name that is assigned to the monitor comes first. Then come {@code
   * first_workspaces}, and then the lowest number that is nobody's.
   */
  private static String freeName(State state, Monitor monitor) {
    Map<String, Optional<Monitor>> assigned = new LinkedHashMap<>();
    if (state.get(Setting.DYNAMIC_WORKSPACES)) {
      state
          .settings()
          .assignments()
          .forEach(
              (key, outputs) ->
                  assigned.put(
                      key.toString(),
                      outputs.stream()
                          .flatMap(output -> state.screen().find(output).stream())
                          .findFirst()));
    }
    return Stream.concat(
            assigned.keySet().stream()
                .filter(name -> Optional.of(monitor).equals(assigned.get(name))),
            Stream.concat(
                    state.get(Setting.FIRST_WORKSPACES).stream()
                        .filter(name -> state.get(Setting.DYNAMIC_WORKSPACES)),
                    Stream.iterate(1, number -> number + 1).map(String::valueOf))
                .filter(name -> assigned.getOrDefault(name, Optional.empty()).isEmpty()))
        .filter(
            name ->
                WorkspaceLookup.find(state, WorkspaceKey.numberIfPlain(name)).isEmpty()
                    && state.workspaceList().named(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static Screen ordered(Screen screen, Settings settings) {
    return new Screen(
        screen.root(),
        screen.scale(),
        Monitors.arrange(screen.outputs(), settings.get(Setting.MONITOR_ORDER)),
        screen.outputs(),
        screen.docks());
  }

  private static boolean isPreferred(State state, Monitor monitor) {
    return state.workspaces().stream()
        .anyMatch(workspace -> monitor.isCalled(workspace.preferredOutput()));
  }

  /**
   * The output on which each workspace that is in sight stays: its own, else the one that shows it.
   */
  private static Map<WorkspaceId, String> inSight(State before, Screen screen) {
    Map<WorkspaceId, String> outputs = new HashMap<>();
    for (Monitor monitor : before.monitors()) {
      Workspace shown = before.shownOn(monitor);
      screen
          .find(shown.preferredOutput())
          .or(() -> screen.find(monitor.name()))
          .ifPresent(kept -> outputs.put(shown.id(), kept.name()));
    }
    return outputs;
  }

  private static State shareOut(State state, Map<WorkspaceId, String> staying) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      String usual = staying.getOrDefault(workspace.id(), usualOutput(state, workspace));
      next =
          next.with(
              workspace.withPreferredOutput(Monitors.assignedTo(state, workspace).orElse(usual)));
    }
    return next;
  }

  /**
   * Moves the workspaces that are assigned to another output than before, and with {@code orNone}
   * those that no longer are.
   */
  private static State followAssignments(State before, State state, boolean orNone) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      Optional<String> was =
          Optional.ofNullable(before.workspaceList().find(workspace.id()))
              .flatMap(old -> Monitors.assignedTo(before, old));
      Optional<String> now = Monitors.assignedTo(state, workspace);
      if (!now.equals(was) && (orNone || now.isPresent())) {
        next = next.with(workspace.withPreferredOutput(now.orElse(usualOutput(state, workspace))));
      }
    }
    return next;
  }

  private static String usualOutput(State state, Workspace workspace) {
    int index = state.indexOf(workspace);
    return index < state.get(Setting.WORKSPACES).size()
        ? ListedWorkspaces.shareOf(state, index)
        : workspace.preferredOutput();
  }

  /** A workspace follows {@code default_layout}, unless the user has given it another. */
  private static State withDefaultLayouts(State before, State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      Workspace old = before.workspaceList().find(workspace.id());
      String layout = workspace.layout().name();
      String usual = state.get(Setting.DEFAULT_LAYOUT, workspace);
      if (!layout.equals(usual)
          && (old == null
              ? workspace.tiling().isEmpty()
              : layout.equals(before.get(Setting.DEFAULT_LAYOUT, old)))) {
        next = next.with(LayoutSwitch.to(next, workspace, usual));
      }
    }
    return next;
  }
}
