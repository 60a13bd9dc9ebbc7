package gar.scene;

import gar.api.Setting;
import gar.collect.Lists;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How far the columns on the screen lag behind the places that the scene gives them. The state
 * knows no time, so its columns jump; this lets them get there smoothly.
 *
 * @param lags in pixels to the right, as they were at the {@code start}
 * @param start like {@code duration}, in nanoseconds of any clock
 */
public record Glide(Map<WindowId, Integer> lags, long start, long duration) {
  public static final Glide AT_REST = new Glide(Map.of(), 0, 0);

  public boolean isAtRest() {
    return lags.isEmpty();
  }

  /**
   * Gives the glide that leads from what is on the screen {@code now} to the {@code next} scene.
   */
  public Glide toward(Scene last, Scene next, long now) {
    Map<WindowId, Integer> after = new HashMap<>();
    boolean anyMoved = false;
    for (int i = 0; i < next.parts().size(); i++) {
      List<WindowScene> windows = next.parts().get(i).windows();
      List<WindowScene> earlier =
          i < last.parts().size() ? last.parts().get(i).windows() : List.of();
      if ((windows != earlier || !isAtRest()) && Lists.any(windows, Glide::isColumn)) {
        anyMoved |= addLags(earlier, windows, now, after);
      }
    }
    after.values().removeIf(lag -> lag == 0);
    if (after.isEmpty()) {
      return AT_REST;
    }
    return anyMoved
        ? new Glide(after, now, Math.round(next.state().get(Setting.SCROLL_DURATION) * 1e9))
        : this;
  }

  /** Gives this glide as it is if the columns have stood still from one time to another. */
  public Glide pausedBetween(long from, long to) {
    return new Glide(lags, start + to - from, duration);
  }

  public boolean isOverAt(long now) {
    return now - start >= duration;
  }

  /**
   * A glide sets off quickly, so that a key is seen to act at once, and slows down towards its end.
   */
  public int lagOf(WindowId window, long now) {
    double left = now == start ? 1 : isOverAt(now) ? 0 : 1 - (double) (now - start) / duration;
    return (int) Math.round(lags.getOrDefault(window, 0) * left * left * left);
  }

  /**
   * Adds the lags of one workspace's columns, and says whether any has another place than before. A
   * new window comes along with the column at its left.
   */
  private boolean addLags(
      List<WindowScene> earlier,
      List<WindowScene> windows,
      long now,
      Map<WindowId, Integer> after) {
    Map<WindowId, WindowScene> before = new HashMap<>();
    Lists.filter(earlier, Glide::isColumn).forEach(scene -> before.put(scene.window(), scene));
    List<WindowScene> columns = new ArrayList<>(Lists.filter(windows, Glide::isColumn));
    columns.sort(Comparator.comparingInt(scene -> scene.frame().x()));
    boolean anyMoved = false;
    int lag = 0;
    for (WindowScene scene : columns) {
      WindowScene was = before.get(scene.window());
      if (was != null && Objects.equals(was.clip(), scene.clip())) {
        anyMoved |= was.frame().x() != scene.frame().x();
        lag = was.frame().x() + lagOf(scene.window(), now) - scene.frame().x();
      } else {
        anyMoved |= lag != 0;
      }
      after.put(scene.window(), lag);
    }
    return anyMoved;
  }

  private static boolean isColumn(WindowScene scene) {
    return scene.clip() != null && scene.mapped();
  }
}
