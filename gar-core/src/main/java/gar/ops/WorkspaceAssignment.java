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
    boolean sameDeal =
        settings.get(Setting.WORKSPACES).equals(old.get(Setting.WORKSPACES))
            && settings.get(Setting.MONITOR_ORDER).equals(old.get(Setting.MONITOR_ORDER))
            && settings.assignments().equals(old.assignments());
    return sameDeal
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
    return reordered || newcomer ? assign(next) : next;
  }

  private static Screen ordered(Screen screen, Settings settings) {
    return new Screen(
        screen.root(),
        screen.scale(),
        Monitors.arrange(screen.monitors(), settings.get(Setting.MONITOR_ORDER)),
        screen.docks());
  }

  private static State assign(State state) {
    List<Workspace> dealt = assigned(state);
    int[] heirs = newIndexes(state.workspaces(), dealt);
    Set<Integer> visited = new LinkedHashSet<>();
    for (int index : state.visited()) {
      visited.add(heirs[index] < 0 ? dealt.size() - 1 : heirs[index]);
    }
    for (Workspace old : state.workspaces()) {
      if (heirs[old.index()] >= 0) {
        Workspace heir = dealt.get(heirs[old.index()]);
        dealt.set(heir.index(), old.renamed(heir.index(), heir.name(), heir.preferredOutput()));
      }
    }
    visited.addAll(Lists.map(dealt, Workspace::index));
    State next = state.withWorkspaces(List.copyOf(dealt), List.copyOf(visited));
    boolean renumbered = false;
    for (Workspace old : state.workspaces()) {
      renumbered |= heirs[old.index()] != old.index();
      if (heirs[old.index()] < 0) {
        next = next.with(merge(next, next.workspace(dealt.size() - 1), old));
      }
    }
    return renumbered ? next.with(History.EMPTY) : next;
  }

  /** Empty workspaces as the config wants them, and one more for each monitor that gets none. */
  private static List<Workspace> assigned(State state) {
    List<String> names = state.get(Setting.WORKSPACES);
    List<Monitor> monitors = state.monitors();
    List<Workspace> dealt = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int share =
          names.size() < monitors.size() ? i : ((i + 1) * monitors.size() - 1) / names.size();
      dealt.add(Workspace.empty(i, names.get(i), monitors.get(share).name()));
    }
    for (Map.Entry<Object, String> assigned : state.settings().assignments().entrySet()) {
      Optional<Monitor> monitor = state.screen().find(assigned.getValue());
      Optional<Workspace> workspace = Workspaces.find(dealt, assigned.getKey());
      if (monitor.isPresent() && workspace.isPresent()) {
        dealt.set(
            workspace.get().index(), workspace.get().withPreferredOutput(monitor.get().name()));
      }
    }
    for (Monitor monitor : monitors) {
      if (!Lists.map(dealt, Workspace::preferredOutput).contains(monitor.name())) {
        int number = dealt.size() + 1;
        while (Lists.map(dealt, Workspace::name).contains("" + number)) {
          number++;
        }
        dealt.add(Workspace.empty(dealt.size(), "" + number, monitor.name()));
      }
    }
    return dealt;
  }

  /** Each old workspace's new index: by name, else by position if that is free, else -1. */
  private static int[] newIndexes(List<Workspace> old, List<Workspace> dealt) {
    List<String> oldNames = Lists.map(old, Workspace::name);
    List<String> newNames = Lists.map(dealt, Workspace::name);
    int[] heirs = new int[old.size()];
    for (int i = 0; i < heirs.length; i++) {
      boolean renamed = i < newNames.size() && !oldNames.contains(newNames.get(i));
      heirs[i] =
          newNames.contains(oldNames.get(i)) ? newNames.indexOf(oldNames.get(i)) : renamed ? i : -1;
    }
    return heirs;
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
