package gar.model;

import gar.api.Direction;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What workspaces are shown on.
 *
 * @param scale {@code Xft.dpi} over 96
 * @param monitors at least one, in the order in which they get workspaces
 * @param outputs what the monitors are made of: as the server lists them, with mirrors not merged
 */
public record Screen(
    Rect root, double scale, List<Monitor> monitors, List<Monitor> outputs, List<Dock> docks) {
  /** Makes a screen on which each output is a monitor. */
  public Screen(Rect root, double scale, List<Monitor> outputs, List<Dock> docks) {
    this(root, scale, outputs, outputs, docks);
  }

  /** The monitor of an output, or the one that {@code primary} or {@code nonprimary} stands for. */
  public Optional<Monitor> find(String output) {
    for (Monitor monitor : monitors) {
      if (monitor.isCalled(output)) {
        return Optional.of(monitor);
      }
    }
    Monitor primary = Lists.first(monitors, Monitor::primary).orElse(monitors.get(0));
    return Lists.first(
        monitors, each -> output.equalsIgnoreCase(each == primary ? "primary" : "nonprimary"));
  }

  /** The monitor that shows most of a rectangle, else the nearest. */
  public Monitor monitorAt(Rect rect) {
    Monitor best = monitors.get(0);
    for (Monitor monitor : monitors) {
      best = overlapScore(monitor, rect) > overlapScore(best, rect) ? monitor : best;
    }
    return best;
  }

  public Monitor monitorAt(Point point) {
    return monitorAt(new Rect(point.x(), point.y(), 1, 1));
  }

  /** The nearest monitor in a direction, of those in line with this one if there are any. */
  public Optional<Monitor> beside(Monitor from, Direction direction) {
    Rect area = from.area();
    int reach = direction.isHorizontal() ? area.width() / 2 : area.height() / 2;
    return monitors.stream()
        .filter(other -> area.centre().leadOf(other.area().centre(), direction) > reach)
        .min(
            Comparator.comparing((Monitor other) -> !area.linesUpWith(other.area(), direction))
                .thenComparingDouble(other -> area.centre().distanceTo(other.area().centre())));
  }

  public Optional<Dock> findDock(WindowId id) {
    for (Dock dock : docks) {
      if (dock.id().equals(id)) {
        return Optional.of(dock);
      }
    }
    return Optional.empty();
  }

  public Screen with(Dock dock) {
    return new Screen(
        root, scale, monitors, outputs, Lists.with(withoutDock(dock.id()).docks, dock));
  }

  public Screen withoutDock(WindowId id) {
    return new Screen(
        root, scale, monitors, outputs, Lists.filter(docks, dock -> !dock.id().equals(id)));
  }

  private static double overlapScore(Monitor monitor, Rect rect) {
    long shared = monitor.area().intersection(rect).area();
    return shared > 0 ? (double) shared : -monitor.area().centre().distanceTo(rect.centre());
  }
}
