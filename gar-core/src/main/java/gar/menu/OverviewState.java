package gar.menu;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.Direction;
import gar.api.Parameter;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.State;
import gar.tree.WindowId;
import gar.ui.Look;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The overview as the user has it: what is typed, and what is selected.
 *
 * @param targets what the keys can select, in reading order: the windows that match, and while
 *     nothing is typed the empty workspaces
 * @param selected null if nothing matches
 */
public record OverviewState(
    State state,
    OverviewPlan plan,
    TextField field,
    List<Target> targets,
    @Nullable Target selected) {
  /** A window in its workspace, or with no {@code window} the workspace itself. */
  public record Target(OverviewPlan.Desk desk, @Nullable WindowId window, Rect area) {
    private boolean is(Target other) {
      return window == null
          ? other.window == null && desk.name().equals(other.desk.name())
          : window.equals(other.window);
    }

    /**
     * Gives the commands that go here. The monitor comes first, so that no setting fetches the
     * workspace or goes back from it.
     */
    public List<Call> going() {
      if (window != null) {
        return List.of(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, window.value()));
      }
      Call toMonitor = Call.to(Command.FOCUS_MONITOR).with(Parameter.TARGET, desk.monitor().name());
      return desk.isShown() ? List.of(toMonitor) : List.of(toMonitor, onDesk(Command.WORKSPACE));
    }

    /** Gives the command that moves a window to this workspace. */
    public Call moving(WindowId moved) {
      return onDesk(Command.MOVE_TO_WORKSPACE).with(Parameter.WINDOW, moved.value());
    }

    private Call onDesk(Command command) {
      return Call.to(command).with(Parameter.NUMBER, new WorkspaceKey.Named(desk.name()));
    }
  }

  /** Begins at what has the focus. */
  public static OverviewState of(State state, Look look) {
    return search(state, OverviewPlan.of(state, look), TextField.EMPTY);
  }

  /** Follows a new state. The selection stays unless it has gone, or the focus has moved. */
  public OverviewState following(State next, Look look) {
    OverviewState fresh = search(next, OverviewPlan.of(next, look), field);
    boolean focusMoved =
        !next.isCurrent(state.current())
            || !next.focused().map(Client::id).equals(state.focused().map(Client::id));
    return selected == null || focusMoved ? fresh : fresh.selecting(selected);
  }

  public OverviewState on(Keystroke stroke) {
    if (stroke instanceof Keystroke.Key key && selected != null) {
      if (key.direction().isPresent()) {
        return beside(selected.area, key.direction().get()).map(this::selecting).orElse(this);
      } else if (key == Keystroke.Key.NEXT || key == Keystroke.Key.PREVIOUS) {
        return selecting(
            targets.get(
                Math.floorMod(
                    targets.indexOf(selected) + (key == Keystroke.Key.NEXT ? 1 : -1),
                    targets.size())));
      }
    }
    TextField edited = field.on(stroke);
    return edited.text().equals(field.text())
        ? new OverviewState(state, plan, edited, targets, selected)
        : search(state, plan, edited);
  }

  /** Selects a target, if it is one that the keys could select. */
  public OverviewState selecting(Target wanted) {
    return Lists.first(targets, wanted::is)
        .filter(found -> found != selected)
        .map(found -> new OverviewState(state, plan, field, targets, found))
        .orElse(this);
  }

  /**
   * Finds the best of the targets that lie in a direction: one that is in line, and then the
   * nearest.
   */
  private Optional<Target> beside(Rect from, Direction way) {
    return targets.stream()
        .filter(each -> from.centre().leadOf(each.area.centre(), way) > 0)
        .min(
            Comparator.comparing((Target each) -> !from.linesUpWith(each.area, way))
                .thenComparing(
                    each ->
                        from.linesUpWith(
                            each.area, way.isHorizontal() ? Direction.DOWN : Direction.RIGHT))
                .thenComparingDouble(each -> from.centre().distanceTo(each.area.centre())));
  }

  private static OverviewState search(State state, OverviewPlan plan, TextField field) {
    String query = SearchText.query(field.text());
    List<Target> targets = new ArrayList<>();
    for (OverviewPlan.Desk desk : plan.desks()) {
      if (desk.slots().isEmpty() && query.isEmpty()) {
        targets.add(new Target(desk, null, desk.area()));
      }
      desk.slots().stream()
          .filter(
              slot -> query.isEmpty() || match(query, state.client(slot.window())) != Match.NONE)
          .sorted(
              Comparator.comparingInt((Slot slot) -> slot.area().x())
                  .thenComparingInt(slot -> slot.area().y()))
          .forEach(slot -> targets.add(new Target(desk, slot.window(), slot.area())));
    }
    Comparator<Target> best =
        query.isEmpty()
            ? Comparator.comparing(
                    (Target each) -> !each.desk.name().equals(state.current().name()))
                .thenComparing(each -> each.window == null || !state.hasFocus(each.window))
            : Comparator.comparing(each -> match(query, state.client(requireNonNull(each.window))));
    return new OverviewState(
        state, plan, field, List.copyOf(targets), targets.stream().min(best).orElse(null));
  }

  private static Match match(String query, Client client) {
    return Collections.min(
        Lists.map(
            List.of(client.hints().title(), client.hints().className()),
            text -> Match.of(query, SearchText.fold(text), "")));
  }
}
