package gar.ops.workspace;

import gar.api.CommandException;
import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.State;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which monitors there are, and which one the user means. */
public final class Monitors {
  private Monitors() {}

  /** The workspace on the monitor that a target names, seen from another workspace. */
  public static Workspace shownAt(State state, Workspace from, String target) {
    Screen screen = state.screen();
    Monitor here = state.monitorOf(from);
    for (NextPrev step : NextPrev.values()) {
      if (step.name().equalsIgnoreCase(target)) {
        int next =
            step.from(
                Lists.map(screen.monitors(), Monitor::name).indexOf(here.name()),
                screen.monitors().size());
        return screen.monitors().size() == 1 ? from : state.shownOn(screen.monitors().get(next));
      }
    }
    for (Direction direction : Direction.values()) {
      if (direction.name().equalsIgnoreCase(target)) {
        return screen.beside(here, direction).map(state::shownOn).orElse(from);
      }
    }
    List<String> names = Lists.map(screen.monitors(), Monitor::name);
    return state.shownOn(
        screen.find(target).orElseThrow(() -> CommandException.notAmong("monitor", target, names)));
  }

  /** Merges mirrors, and sorts the monitors in the order in which they get workspaces. */
  static List<Monitor> arrange(List<Monitor> outputs, List<String> preferred) {
    List<Monitor> sorted = new ArrayList<>(outputs);
    sorted.sort((one, other) -> Arrays.compare(sortKey(one, preferred), sortKey(other, preferred)));
    List<Monitor> monitors = new ArrayList<>();
    for (Monitor output : sorted) {
      int twin = 0;
      while (twin < monitors.size() && !mirrors(monitors.get(twin).area(), output.area())) {
        twin++;
      }
      if (twin == monitors.size()) {
        monitors.add(output);
      } else {
        monitors.set(twin, merged(monitors.get(twin), output));
      }
    }
    return List.copyOf(monitors);
  }

  private static int[] sortKey(Monitor monitor, List<String> preferred) {
    int place = 0;
    while (place < preferred.size() && !monitor.isCalled(preferred.get(place))) {
      place++;
    }
    return preferred.contains(Setting.AS_LISTED)
        ? new int[] {place}
        : new int[] {place, monitor.primary() ? 0 : 1, monitor.area().x(), monitor.area().y()};
  }

  /** Outputs that overlap by a sliver are only badly aligned. */
  private static boolean mirrors(Rect one, Rect other) {
    return 2 * one.intersection(other).area() > Math.min(one.area(), other.area());
  }

  private static Monitor merged(Monitor one, Monitor other) {
    List<String> outputs = new ArrayList<>(one.outputs());
    outputs.addAll(other.outputs());
    return new Monitor(
        List.copyOf(outputs),
        one.primary() || other.primary(),
        one.area().intersection(other.area()));
  }

  /**
   * The first of a workspace's assigned outputs that is there. The latest assignment counts, but a
   * workspace that was made on demand prefers one by its whole name to one by its number.
   */
  static Optional<String> assignedTo(State state, Workspace workspace) {
    List<String> outputs = List.of();
    boolean isByName = false;
    for (Map.Entry<WorkspaceKey, List<String>> each : state.settings().assignments().entrySet()) {
      boolean meant =
          state.isCalled(workspace, each.getKey())
              || (workspace.isListed()
                  && WorkspaceLookup.find(state, each.getKey()).filter(workspace::is).isPresent());
      boolean byName = !workspace.isListed() && each.getKey() instanceof WorkspaceKey.Named;
      if (meant && (byName || !isByName)) {
        outputs = each.getValue();
        isByName = byName;
      }
    }
    for (String output : outputs) {
      Optional<Monitor> monitor = state.screen().find(output);
      if (monitor.isPresent()) {
        return monitor.map(Monitor::name);
      }
    }
    return Optional.empty();
  }
}
