package gar.menu;

import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.workspace.WorkspaceLookup;
import gar.ui.Insets;
import gar.ui.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where the overview puts each workspace and window, in root coordinates. */
public record OverviewPlan(List<Desk> desks) {
  /**
   * A workspace in the overview. The empty one may have yet to be made.
   *
   * @param area its picture, which has its name above it
   * @param slots its windows, from the bottom up
   */
  public record Desk(
      String name, int number, Monitor monitor, boolean isShown, Rect area, List<Slot> slots) {
    private Desk at(Rect place, MiniDesk windows) {
      return new Desk(name, number, monitor, isShown, place, windows.scaledInto(place));
    }
  }

  public static OverviewPlan of(State state, Look look) {
    List<Desk> desks = new ArrayList<>();
    for (Monitor monitor : state.monitors()) {
      List<Desk> here = new ArrayList<>();
      List<MiniDesk> contents = new ArrayList<>();
      boolean lacksEmpty = !MiniDesk.of(state, state.shownOn(monitor)).slots().isEmpty();
      for (Workspace workspace : state.workspacesOn(monitor)) {
        MiniDesk windows = MiniDesk.of(state, workspace);
        if (!windows.slots().isEmpty() || state.isShown(workspace) || lacksEmpty) {
          lacksEmpty &= !windows.slots().isEmpty();
          here.add(
              new Desk(
                  workspace.name(),
                  state.numberOf(workspace),
                  monitor,
                  state.isShown(workspace),
                  monitor.area(),
                  List.of()));
          contents.add(windows);
        }
      }
      if (lacksEmpty && state.get(Setting.DYNAMIC_WORKSPACES)) {
        here.add(
            new Desk(
                freeName(state, desks),
                state.workspaces().size() + 1,
                monitor,
                false,
                monitor.area(),
                List.of()));
        contents.add(new MiniDesk(monitor.area(), List.of()));
      }
      List<Rect> places = arrange(Lists.map(contents, MiniDesk::extent), monitor.area(), look);
      for (int i = 0; i < here.size(); i++) {
        desks.add(here.get(i).at(places.get(i), contents.get(i)));
      }
    }
    return new OverviewPlan(List.copyOf(desks));
  }

  public List<Slot> slots() {
    return desks.stream().flatMap(desk -> desk.slots.stream()).toList();
  }

  /** Gives the height of the line above each desk. */
  static int nameHeight(Look look) {
    return 2 * MenuParts.unit(look);
  }

  private static String freeName(State state, List<Desk> taken) {
    return IntStream.iterate(1, number -> number + 1)
        .filter(number -> WorkspaceLookup.find(state, new WorkspaceKey.Numbered(number)).isEmpty())
        .mapToObj(Integer::toString)
        .filter(name -> !Lists.any(taken, desk -> desk.name.equals(name)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Puts rectangles of some shapes in centred rows, at the greatest height at which they all fit
   * under the search field.
   */
  private static List<Rect> arrange(List<Rect> shapes, Rect monitor, Look look) {
    int unit = MenuParts.unit(look);
    Rect room = new Insets(5 * unit, 2 * unit, 2 * unit, 2 * unit).inside(monitor);
    int name = nameHeight(look);
    int height = Math.max(1, monitor.height() / 2);
    List<List<Rect>> rows = rowsOf(shapes, height, room.width(), 2 * unit);
    while (height > 1 && rows.size() * (height + name + unit) - unit > room.height()) {
      height -= 1 + height / 100;
      rows = rowsOf(shapes, height, room.width(), 2 * unit);
    }
    List<Rect> places = new ArrayList<>();
    int top =
        room.y() + Math.max(0, room.height() - rows.size() * (height + name + unit)) / 2 + name;
    for (List<Rect> row : rows) {
      int left = room.centre().x() - row.get(row.size() - 1).right() / 2;
      for (Rect each : row) {
        places.add(each.at(left + each.x(), top));
      }
      top += height + name + unit;
    }
    return places;
  }

  /**
   * A shape that is too wide for a row at this height, as a long strip of columns is, becomes
   * lower.
   */
  private static List<List<Rect>> rowsOf(List<Rect> shapes, int height, int width, int gap) {
    List<List<Rect>> rows = new ArrayList<>();
    int left = width;
    for (Rect shape : shapes) {
      Rect size = shape.fittedInto(new Rect(0, 0, Math.max(1, width), height));
      if (left + size.width() > width) {
        rows.add(new ArrayList<>());
        left = 0;
      }
      rows.get(rows.size() - 1).add(size.at(left, 0));
      left += size.width() + gap;
    }
    return rows;
  }
}
