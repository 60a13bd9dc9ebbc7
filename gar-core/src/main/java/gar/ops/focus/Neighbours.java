package gar.ops.focus;

import gar.api.Direction;
import gar.geometry.Point;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.FloatLayout;
import gar.tree.WindowId;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;

/** Finds what lies in a direction. */
public final class Neighbours {
  private Neighbours() {}

  /** Finds the workspace that the next monitor shows. */
  public static Optional<Workspace> across(State state, Workspace from, Direction direction) {
    return state.screen().beside(state.monitorOf(from), direction).map(state::shownOn);
  }

  /** Finds the float whose centre is the nearest in a direction. */
  public static Optional<WindowId> nearestFloat(State state, Client from, Direction direction) {
    Workspace workspace = state.workspaceOf(from.id());
    Point centre = FloatLayout.frameOf(state, from).centre();
    Function<Client, Point> centreOf = other -> FloatLayout.frameOf(state, other).centre();
    return workspace.floats().stream()
        .filter(other -> other.canFocus() && centre.leadOf(centreOf.apply(other), direction) > 0)
        .min(Comparator.comparingDouble(other -> centre.distanceTo(centreOf.apply(other))))
        .map(other -> workspace.lastFocusedWith(other.id()));
  }
}
