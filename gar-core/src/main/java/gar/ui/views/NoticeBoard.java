package gar.ui.views;

import gar.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The notices that show, from the oldest. */
public final class NoticeBoard {
  /** A newer notice pushes out the oldest. */
  private static final int MAX_SHOWN = 4;

  /** A notice, with the id by which another replaces it, and the time at which it goes. */
  private record Pinned(Notice notice, Optional<String> id, long untilMillis) {}

  private final List<Pinned> pinned = new ArrayList<>();

  public List<Notice> notices() {
    return Lists.map(pinned, Pinned::notice);
  }

  /**
   * Adds a notice. It takes the place of one with its id, and without an id that of an equal
   * notice, which so only stays longer.
   */
  public void add(Notice notice, Optional<String> id, long untilMillis) {
    int old =
        Lists.map(
                pinned,
                each -> each.id.equals(id) && (id.isPresent() || each.notice.equals(notice)))
            .indexOf(true);
    if (old >= 0) {
      pinned.set(old, new Pinned(notice, id, untilMillis));
    } else {
      pinned.add(new Pinned(notice, id, untilMillis));
    }
    if (pinned.size() > MAX_SHOWN) {
      pinned.remove(0);
    }
  }

  public void removeProblems() {
    pinned.removeIf(each -> each.notice.isProblem());
  }

  /** Takes down the notices whose time is up, and says when the next one's is. */
  public OptionalLong expire(long nowMillis) {
    pinned.removeIf(each -> each.untilMillis <= nowMillis);
    return pinned.stream().mapToLong(Pinned::untilMillis).min();
  }
}
