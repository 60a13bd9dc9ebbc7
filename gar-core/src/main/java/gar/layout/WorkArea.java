package gar.layout;

import gar.api.Direction;
import gar.api.Setting;
import gar.model.Dock;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.State;
import gar.model.Workspace;

/** The part of a monitor that bars leave free. */
public final class WorkArea {
  private WorkArea() {}

  public static Rect of(State state, Workspace workspace) {
    return of(state, state.monitorOf(workspace));
  }

  public static Rect of(State state, Monitor monitor) {
    Rect whole = monitor.area();
    Rect free = without(whole, Direction.UP, whole.y() + state.get(Setting.BAR_HEIGHT));
    for (Dock dock : state.screen().docks()) {
      if (state.screen().monitorAt(dock.rect()).name().equals(monitor.name())) {
        for (Dock.Strut strut : dock.struts()) {
          free =
              runsAlong(strut, whole)
                  ? without(free, strut.side(), innerEdge(strut, state.screen().root()))
                  : free;
        }
      }
    }
    return free;
  }

  private static boolean runsAlong(Dock.Strut strut, Rect area) {
    // Some bars leave the range at zero, and mean the whole side.
    return strut.end() <= strut.start()
        || (strut.side().isHorizontal()
            ? strut.start() < area.bottom() && strut.end() >= area.y()
            : strut.start() < area.right() && strut.end() >= area.x());
  }

  private static int innerEdge(Dock.Strut strut, Rect root) {
    return root.edge(strut.side()) + (strut.side().isForward() ? -strut.depth() : strut.depth());
  }

  /** A strip that would leave nothing is absurd, and counts as unset. */
  private static Rect without(Rect area, Direction side, int edge) {
    Rect rest =
        area.intersection(
            switch (side) {
              case LEFT -> area.at(Math.max(edge, area.x()), area.y());
              case UP -> area.at(area.x(), Math.max(edge, area.y()));
              case RIGHT -> area.sized(edge - area.x(), area.height());
              case DOWN -> area.sized(area.width(), edge - area.y());
            });
    return rest.area() > 0 ? rest : area;
  }
}
