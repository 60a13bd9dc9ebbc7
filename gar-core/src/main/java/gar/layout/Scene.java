package gar.layout;

import gar.model.Lists;
import gar.model.Plan;
import gar.model.Rect;
import gar.model.State;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the screen should be.
 *
 * @param sheets the looks on each workspace, then those of the docks. A sheet that has not changed
 *     is the very same list as in the scene before, so nobody need look through it.
 * @param stack every window, from the bottom up
 */
public record Scene(State state, List<List<Look>> sheets, List<Look> stack) {
  /** The scene for a state. It takes over what it can from an earlier one. */
  public static Scene of(State state, @Nullable Scene earlier) {
    List<List<Look>> sheets = new ArrayList<>();
    for (Workspace workspace : state.workspaces()) {
      sheets.add(
          earlier != null && earlier.stillHolds(state, workspace)
              ? earlier.sheets.get(workspace.index())
              : Looks.of(state, workspace));
    }
    sheets.add(Lists.map(state.screen().docks(), Look::of));
    List<Look> stack = new ArrayList<>();
    sheets.forEach(stack::addAll);
    stack.sort((lower, upper) -> lower.level().compareTo(upper.level()));
    return new Scene(state, sheets, stack);
  }

  /** The looks that may differ from those in an earlier scene. */
  public List<Look> changedSince(@Nullable Scene earlier) {
    List<Look> changed = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      if (earlier == null || i >= earlier.sheets.size() || sheets.get(i) != earlier.sheets.get(i)) {
        changed.addAll(sheets.get(i));
      }
    }
    return changed;
  }

  /** The half of a tile that the next window on the focused workspace will take. */
  public Optional<Rect> preselection() {
    Plan.Preselection chosen = state.current().plan().preselection();
    return chosen == null
        ? Optional.empty()
        : Cells.of(state, state.current())
            .holding(chosen.window())
            .map(cell -> cell.rect().half(chosen.side()));
  }

  private boolean stillHolds(State next, Workspace workspace) {
    return next.settings() == state.settings()
        && next.screen() == state.screen()
        && next.tags() == state.tags()
        && workspace.index() < state.workspaces().size()
        && workspace == state.workspaces().get(workspace.index())
        && (workspace.clients().isEmpty()
            || (next.isShown(workspace) == state.isShown(workspace)
                && (workspace == next.current()) == (workspace == state.current())));
  }
}
