package gar.ops;

import gar.api.Setting;
import gar.model.Client;
import gar.model.History;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.model.WindowLinks;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the list of workspaces in step with the config, and assigns them to the monitors. */
public final class WorkspaceAssignment {
  private WorkspaceAssignment() {}

  /** A state with no windows. */
  public static State initialState(Settings settings, Screen screen) {
    return assign(
        new State(
            settings,
            ordered(screen, settings),
            List.of(),
            List.of(),
            List.of(),
            WindowLinks.NONE,
            History.EMPTY,
            InputState.INITIAL));
  }

  /** Applies other settings. Workspaces stay where the user has put them, unless these say else. */
  public static State applySettings(State state, Settings settings) {
    Settings old = state.settings();
    boolean sameAssignment =
        settings.get(Setting.WORKSPACES).equals(old.get(Setting.WORKSPACES))
            && settings.get(Setting.MONITOR_ORDER).equals(old.get(Setting.MONITOR_ORDER))
            && settings.assignments().equals(old.assignments());
    return sameAssignment
        ? state.with(settings)
        : assign(state.with(settings).with(ordered(state.screen(), settings)));
  }

  /**
   * Applies a change of outputs. A workspace keeps its preferred output while that is unplugged,
   * and so returns to it. Workspaces are assigned again only for a monitor that none prefers, or
   * for a change of order.
   */
  public static State applyOutputs(State state, Rect root, double scale, List<Monitor> outputs) {
    Screen old = state.screen();
    Screen screen =
        ordered(
            new Screen(root, scale, outputs.isEmpty() ? old.monitors() : outputs, old.docks()),
            state.settings());
    State next = state.with(screen);
    List<String> before = Lists.map(old.monitors(), Monitor::name);
    List<String> after = Lists.map(screen.monitors(), Monitor::name);
    boolean reordered = !before.equals(after) && Set.copyOf(before).equals(Set.copyOf(after));
    boolean newcomer =
        screen.monitors().stream()
            .anyMatch(
                monitor ->
                    state.workspaces().stream()
                        .noneMatch(workspace -> monitor.isCalled(workspace.preferredOutput())));
    return reordered || newcomer
        ? assign(next, newcomer ? inSight(state, screen) : Map.of())
        : next;
  }

  private static Screen ordered(Screen screen, Settings settings) {
    return new Screen(
        screen.root(),
        screen.scale(),
        Monitors.arrange(screen.monitors(), settings.get(Setting.MONITOR_ORDER)),
        screen.docks());
  }

  /**
   * By name, the output on which each workspace that is in sight stays: its own, else the one that
   * shows it.
   */
  private static Map<String, String> inSight(State before, Screen screen) {
    Map<String, String> outputs = new HashMap<>();
    for (Monitor monitor : before.monitors()) {
      Workspace shown = before.shownOn(monitor);
      screen
          .find(shown.preferredOutput())
          .or(() -> screen.find(monitor.name()))
          .ifPresent(kept -> outputs.put(shown.name(), kept.name()));
    }
    return outputs;
  }

  private static State assign(State state) {
    return assign(state, Map.of());
  }

  private static State assign(State state, Map<String, String> staying) {
    List<Workspace> fresh = assigned(state, staying);
    int[] newIndexes = newIndexes(state.workspaces(), fresh);
    Set<Integer> visited = new LinkedHashSet<>();
    for (int index : state.visited()) {
      visited.add(newIndexes[index] < 0 ? fresh.size() - 1 : newIndexes[index]);
    }
    for (Workspace old : state.workspaces()) {
      if (newIndexes[old.index()] >= 0) {
        Workspace successor = fresh.get(newIndexes[old.index()]);
        fresh.set(
            successor.index(),
            old.renamed(successor.index(), successor.name(), successor.preferredOutput()));
      }
    }
    visited.addAll(Lists.map(fresh, Workspace::index));
    State next = state.withWorkspaces(List.copyOf(fresh), List.copyOf(visited));
    boolean renumbered = false;
    for (Workspace old : state.workspaces()) {
      renumbered |= newIndexes[old.index()] != old.index();
      if (newIndexes[old.index()] < 0) {
        next = next.with(merge(next, next.workspace(fresh.size() - 1), old));
      }
    }
    return renumbered ? next.with(History.EMPTY) : next;
  }

  /** Empty workspaces as the config wants them, and one more for each monitor that gets none. */
  private static List<Workspace> assigned(State state, Map<String, String> staying) {
    List<String> names = state.get(Setting.WORKSPACES);
    List<Monitor> monitors = state.monitors();
    List<Workspace> fresh = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int share =
          names.size() < monitors.size() ? i : ((i + 1) * monitors.size() - 1) / names.size();
      fresh.add(
          Workspace.empty(
              i, names.get(i), staying.getOrDefault(names.get(i), monitors.get(share).name())));
    }
    for (Map.Entry<Object, String> assigned : state.settings().assignments().entrySet()) {
      Optional<Monitor> monitor = state.screen().find(assigned.getValue());
      Optional<Workspace> workspace = Workspaces.find(fresh, assigned.getKey());
      if (monitor.isPresent() && workspace.isPresent()) {
        fresh.set(
            workspace.get().index(), workspace.get().withPreferredOutput(monitor.get().name()));
      }
    }
    for (Monitor monitor : monitors) {
      if (!Lists.map(fresh, Workspace::preferredOutput).contains(monitor.name())) {
        int number = fresh.size() + 1;
        while (Lists.map(fresh, Workspace::name).contains("" + number)) {
          number++;
        }
        fresh.add(Workspace.empty(fresh.size(), "" + number, monitor.name()));
      }
    }
    return fresh;
  }

  /** Each old workspace's new index: by name, else by position if that is free, else -1. */
  private static int[] newIndexes(List<Workspace> old, List<Workspace> fresh) {
    List<String> oldNames = Lists.map(old, Workspace::name);
    List<String> newNames = Lists.map(fresh, Workspace::name);
    int[] newIndexes = new int[old.size()];
    for (int i = 0; i < newIndexes.length; i++) {
      boolean renamed = i < newNames.size() && !oldNames.contains(newNames.get(i));
      newIndexes[i] =
          newNames.contains(oldNames.get(i)) ? newNames.indexOf(oldNames.get(i)) : renamed ? i : -1;
    }
    return newIndexes;
  }

  private static Workspace merge(State state, Workspace last, Workspace removed) {
    List<Client> clients = new ArrayList<>(last.clients());
    clients.addAll(removed.clients());
    return Insertion.reconcile(
        state,
        last.withClients(List.copyOf(clients)),
        last.tree() == null ? removed.tiling() : last.tiling());
  }
}
