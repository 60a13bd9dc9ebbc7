package gar.ui.views;

import gar.collect.Lists;
import gar.ui.Icon;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The notifications that show or wait for their turn. The time of one runs only while it shows. */
public final class NotificationBoard {
  public static final int MAX_KEPT = 100;
  public static final int MAX_SHOWN = 5;

  private final Map<Integer, Notification> kept = new LinkedHashMap<>();
  private final Map<Integer, Long> shownSince = new HashMap<>();
  private final Notification.Listener listener;

  public NotificationBoard(Notification.Listener listener) {
    this.listener = listener;
  }

  /**
   * Adds a notification, or puts it in the place of the one with its id. Past the limit the oldest
   * goes, and a critical one last.
   */
  public void add(Notification notification) {
    kept.put(notification.id(), notification);
    shownSince.remove(notification.id());
    if (kept.size() > MAX_KEPT) {
      close(
          Collections.min(kept.values(), Comparator.comparing(Notification::isCritical)).id(),
          Notification.Closing.PUSHED_OUT);
    }
  }

  /**
   * Gives a notification its icon, which has taken a while to load, unless it has been replaced
   * since.
   */
  public void illustrate(Notification notification, Icon icon) {
    kept.computeIfPresent(
        notification.id(), (id, now) -> now == notification ? now.withImage(icon) : now);
  }

  public void close(int id, Notification.Closing reason) {
    shownSince.remove(id);
    if (kept.remove(id) != null) {
      listener.closed(id, reason);
    }
  }

  public void dismissAll() {
    List.copyOf(kept.keySet()).forEach(id -> close(id, Notification.Closing.DISMISSED));
  }

  /** Tells the program of a click on a button, or on the notification itself. */
  public void choose(int id, String key) {
    Notification notification = kept.get(id);
    boolean isAction =
        notification != null
            && Lists.any(notification.actions(), action -> action.key().equals(key));
    if (isAction) {
      listener.chosen(id, key);
    }
    if (notification != null && !(isAction && notification.isResident())) {
      close(id, Notification.Closing.DISMISSED);
    }
  }

  /**
   * Takes down those whose time is up, and lists those that show now: the critical ones, and then
   * the oldest. With {@code onlyCritical} the others wait.
   */
  public List<Notification> shownAt(long nowMillis, boolean onlyCritical) {
    Lists.filter(
            List.copyOf(kept.values()), each -> endOf(each).orElse(Long.MAX_VALUE) <= nowMillis)
        .forEach(each -> close(each.id(), Notification.Closing.EXPIRED));
    List<Notification> shown =
        kept.values().stream()
            .filter(each -> each.isCritical() || !onlyCritical)
            .sorted(Comparator.comparing(each -> !each.isCritical()))
            .limit(MAX_SHOWN)
            .toList();
    shownSince.keySet().retainAll(Lists.map(shown, Notification::id));
    shown.forEach(each -> shownSince.putIfAbsent(each.id(), nowMillis));
    return shown;
  }

  public int size() {
    return kept.size();
  }

  /** Says when the time of the next one is up. */
  public OptionalLong nextEnd() {
    return kept.values().stream().flatMapToLong(each -> endOf(each).stream()).min();
  }

  private OptionalLong endOf(Notification notification) {
    Long since = shownSince.get(notification.id());
    return since == null || notification.millis().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(since + notification.millis().getAsLong());
  }
}
