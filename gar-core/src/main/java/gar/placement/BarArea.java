package gar.placement;

import gar.api.Direction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.BarSettings;
import gar.model.Dock;
import gar.model.InputState;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.State;
import gar.model.Workspace;
import gar.ui.Look;
import java.util.Optional;

/** Where gar's own bar lies on a monitor. */
public final class BarArea {
  private BarArea() {}

  /** Empty if the monitor has none, or another program's dock reserves the same edge. */
  public static Optional<Rect> of(State state, Monitor monitor) {
    return state.get(Setting.BAR_HIDDEN) ? Optional.empty() : unlessHidden(state, monitor);
  }

  /** Where it lies, or would if the user had not hidden it. */
  public static Optional<Rect> unlessHidden(State state, Monitor monitor) {
    BarSettings bar = state.settings().bar();
    if (bar == null
        || !isFor(bar, monitor, state.screen())
        || isTaken(state.screen(), monitor, bar.atBottom() ? Direction.DOWN : Direction.UP)) {
      return Optional.empty();
    }
    Rect whole = monitor.area();
    double scale = state.screen().scale();
    Rect area =
        bar.margin()
            .map(
                side ->
                    Math.min(Look.scaled(side, scale), Math.min(whole.width(), whole.height()) / 4))
            .inside(whole);
    int height = Math.max(1, Math.min(area.height() / 2, (int) Math.round(bar.height() * scale)));
    return Optional.of(
        new Rect(
            area.x(), bar.atBottom() ? area.bottom() - height : area.y(), area.width(), height));
  }

  private static boolean isFor(BarSettings bar, Monitor monitor, Screen screen) {
    return bar.monitors().isEmpty()
        || Lists.any(bar.monitors(), output -> screen.find(output).orElse(null) == monitor);
  }

  private static boolean isTaken(Screen screen, Monitor monitor, Direction edge) {
    for (Dock dock : screen.docks()) {
      for (Dock.Strut strut : dock.struts()) {
        if (strut.side() == edge && screen.monitorAt(dock.rect()).name().equals(monitor.name())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Says whether the bar can be seen. A hidden one shows over the windows as {@code bar_reveal}
   * says.
   */
  public static boolean isInSight(State state) {
    return !state.get(Setting.BAR_HIDDEN)
        || switch (state.get(Setting.BAR_REVEAL)) {
          case "never" -> false;
          case "always" -> true;
          default ->
              state.input().revealsBar()
                  || !state.mode().equals(InputState.DEFAULT_MODE)
                  || Lists.any(state.workspaces(), Workspace::isUrgent);
        };
  }
}
