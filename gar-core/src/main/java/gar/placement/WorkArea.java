package gar.placement;

import gar.api.Direction;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Dock;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import java.util.List;

/** The part of a monitor that bars leave free. */
public final class WorkArea {
  private WorkArea() {}

  /**
   * What is left by the docks on a workspace's monitor, and by its own windows that have struts.
   */
  public static Rect of(State state, Workspace workspace) {
    Monitor monitor = state.monitorOf(workspace);
    Rect whole = monitor.area();
    Rect free = without(whole, Direction.UP, whole.y() + state.get(Setting.RESERVED_TOP));
    Rect bar = BarArea.of(state, monitor).orElse(null);
    if (bar != null) {
      free =
          bar.centre().y() < whole.centre().y()
              ? without(free, Direction.UP, bar.bottom())
              : without(free, Direction.DOWN, bar.y());
    }
    for (Dock dock : state.screen().docks()) {
      if (state.screen().monitorAt(dock.rect()).name().equals(monitor.name())) {
        free = without(state, whole, free, dock.struts());
      }
    }
    for (Client client : workspace.clients()) {
      if (!client.hints().struts().isEmpty() && !client.isHidden()) {
        free = without(state, whole, free, client.hints().struts());
      }
    }
    return free;
  }

  public static Rect of(State state, Monitor monitor) {
    return of(state, state.shownOn(monitor));
  }

  private static Rect without(State state, Rect monitor, Rect free, List<Dock.Strut> struts) {
    Rect rest = free;
    for (Dock.Strut strut : struts) {
      rest =
          runsAlong(strut, monitor)
              ? without(rest, strut.side(), innerEdge(strut, state.screen().root()))
              : rest;
    }
    return rest;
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
