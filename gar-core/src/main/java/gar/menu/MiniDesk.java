package gar.menu;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The windows of a workspace as the overview has them, still at their full size.
 *
 * @param extent the monitor, and any tiles beyond it
 * @param slots from the bottom up
 */
record MiniDesk(Rect extent, List<Slot> slots) {
  /** A minimized window takes this share of the monitor's height. */
  private static final int MINIMIZED_DIVISOR = 5;

  static MiniDesk of(State state, Workspace workspace) {
    Rect monitor = state.monitorOf(workspace).area();
    List<WindowScene> scenes = new ArrayList<>(SceneBuilder.of(state, workspace));
    scenes.sort(
        Comparator.comparing((WindowScene each) -> !each.is(WindowState.HIDDEN))
            .thenComparing(WindowScene::stackPosition));
    Rect extent = monitor;
    List<Slot> laidOut = new ArrayList<>();
    List<WindowId> minimized = new ArrayList<>();
    for (WindowScene scene : scenes) {
      Client client = workspace.find(scene.window()).orElseThrow();
      if (client.canFocus()) {
        laidOut.add(new Slot(client.id(), scene.frame()));
        extent = client.isTile() && !client.isFullscreen() ? extent.union(scene.frame()) : extent;
      } else if (HiddenWindows.isMinimized(state, client)) {
        minimized.add(client.id());
      }
    }
    Rect whole = extent;
    List<Slot> inside =
        Lists.map(
            laidOut,
            slot -> new Slot(slot.window(), slot.area().pushedInto(whole).intersection(whole)));
    return new MiniDesk(
        extent, Lists.concat(spread(inside, workspace), alongTheFoot(minimized, monitor)));
  }

  /**
   * Lets a window share its rectangle with those that it hides wholly, such as the other tabs of
   * its group.
   */
  private static List<Slot> spread(List<Slot> bottomUp, Workspace workspace) {
    List<Slot> left = new ArrayList<>(bottomUp);
    List<Slot> spread = new ArrayList<>();
    while (!left.isEmpty()) {
      Rect cover = left.get(left.size() - 1).area();
      List<Slot> pile =
          new ArrayList<>(Lists.filter(left, slot -> cover.union(slot.area()).equals(cover)));
      left.removeAll(pile);
      if (pile.size() > 1) {
        List<WindowId> order =
            Lists.concat(workspace.tiling().windows(), Lists.map(workspace.clients(), Client::id));
        pile.sort(Comparator.comparingInt(slot -> order.indexOf(slot.window())));
      }
      spread.addAll(0, inAGrid(Lists.map(pile, Slot::window), cover));
    }
    return spread;
  }

  private static List<Slot> inAGrid(List<WindowId> windows, Rect area) {
    int count = windows.size();
    int columns =
        Math.max(
            1,
            Math.min(
                count, (int) Math.ceil(Math.sqrt(count * area.width() / (1.6 * area.height())))));
    int rows = (count + columns - 1) / columns;
    int gap = count == 1 ? 0 : Math.min(area.width() / columns, area.height() / rows) / 40;
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int inRow = Math.min(columns, count - i / columns * columns);
      int width = (area.width() + gap) / inRow;
      int height = (area.height() + gap) / rows;
      slots.add(
          new Slot(
              windows.get(i),
              new Rect(
                  area.x() + i % columns * width,
                  area.y() + i / columns * height,
                  width - gap,
                  height - gap)));
    }
    return slots;
  }

  private static List<Slot> alongTheFoot(List<WindowId> windows, Rect monitor) {
    int height = monitor.height() / MINIMIZED_DIVISOR;
    int gap = height / 8;
    int step = Math.min(height * 3 / 2, (monitor.width() - gap) / Math.max(1, windows.size()));
    List<Slot> slots = new ArrayList<>();
    for (WindowId window : windows) {
      slots.add(
          new Slot(
              window,
              new Rect(
                  monitor.x() + gap + slots.size() * step,
                  monitor.bottom() - gap - height,
                  step * 11 / 12,
                  height)));
    }
    return slots;
  }

  /** Gives the slots as they lie when the whole is drawn in an area. */
  List<Slot> scaledInto(Rect area) {
    return Lists.map(
        slots,
        slot -> {
          int left = scaled(slot.area().x() - extent.x(), area.width(), extent.width());
          int top = scaled(slot.area().y() - extent.y(), area.height(), extent.height());
          int right = scaled(slot.area().right() - extent.x(), area.width(), extent.width());
          int bottom = scaled(slot.area().bottom() - extent.y(), area.height(), extent.height());
          return new Slot(
              slot.window(),
              new Rect(
                  area.x() + left,
                  area.y() + top,
                  Math.max(1, right - left),
                  Math.max(1, bottom - top)));
        });
  }

  private static int scaled(int length, int to, int from) {
    return (int) ((long) length * to / from);
  }
}
