package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.ui.Icon;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NotificationBoardTest implements Notification.Listener {
  private final List<String> signals = new ArrayList<>();
  private final NotificationBoard board = new NotificationBoard(this);

  static Notification notification(int id, boolean isCritical, boolean isResident) {
    return new Notification(
        id,
        "Mail " + id,
        "<b>Hello</b>",
        "",
        null,
        List.of(
            new Notification.Action("default", "Open"), new Notification.Action("reply", "Reply")),
        isCritical,
        isResident,
        isCritical ? OptionalLong.empty() : OptionalLong.of(100),
        OptionalInt.empty());
  }

  private void add(int first, int last) {
    IntStream.rangeClosed(first, last).forEach(id -> board.add(notification(id, false, false)));
  }

  private List<Integer> shownAt(long millis, boolean onlyCritical) {
    return Lists.map(board.shownAt(millis, onlyCritical), Notification::id);
  }

  @Test
  void timeRunsOnlyWhileANotificationShows() {
    add(1, 6);
    assertThat(shownAt(10, false)).containsExactly(1, 2, 3, 4, 5);
    assertThat(board.nextEnd()).hasValue(110);
    assertThat(shownAt(109, false)).hasSize(5);
    assertThat(shownAt(110, false)).containsExactly(6);
    assertThat(board.nextEnd()).hasValue(210);
    assertThat(signals).hasSize(5).startsWith("1 EXPIRED");
  }

  @Test
  void onlyCriticalOnesShowOverAFullscreenWindowAndTheRestWait() {
    add(1, 1);
    board.add(notification(2, true, false));
    assertThat(shownAt(0, false)).containsExactly(2, 1);
    assertThat(shownAt(50, true)).containsExactly(2);
    assertThat(board.nextEnd()).isEmpty();
    assertThat(shownAt(5000, false)).containsExactly(2, 1);
  }

  @Test
  void replacementKeepsThePlaceAndBeginsItsTimeAnew() {
    add(1, 2);
    shownAt(0, false);
    add(1, 1);
    assertThat(shownAt(90, false)).containsExactly(1, 2);
    assertThat(shownAt(150, false)).containsExactly(1);
  }

  @Test
  void pastTheLimitTheOldestGoesThatIsNotCritical() {
    board.add(notification(1, true, false));
    add(2, 101);
    assertThat(signals).containsExactly("2 PUSHED_OUT");
    assertThat(board.size()).isEqualTo(100);
  }

  @Test
  void actionIsReportedAndClosesAllButAResidentNotification() {
    add(1, 1);
    board.add(notification(2, false, true));
    board.choose(1, "reply");
    board.choose(1, "reply");
    board.choose(2, "reply");
    board.choose(2, "unknown");
    board.close(2, Notification.Closing.WITHDRAWN);
    assertThat(signals).containsExactly("1 reply", "1 DISMISSED", "2 reply", "2 DISMISSED");
  }

  @Test
  void clearingDismissesThoseThatWaitToo() {
    add(1, 7);

    board.dismissAll();

    assertThat(board.size()).isZero();
    assertThat(signals).hasSize(7).endsWith("7 DISMISSED");
  }

  @Test
  void lateIconIsDroppedIfTheNotificationHasBeenReplaced() {
    Notification old = notification(1, false, false);
    Notification current = notification(1, false, false);
    Icon icon = Icon.disc(0, 4);
    board.add(old);
    board.add(current);
    board.illustrate(current, icon);
    board.illustrate(old, Icon.disc(0, 4));
    assertThat(board.shownAt(0, false)).extracting(Notification::image).containsExactly(icon);
  }

  @Override
  public void chosen(int id, String key) {
    signals.add(id + " " + key);
  }

  @Override
  public void closed(int id, Notification.Closing reason) {
    signals.add(id + " " + reason);
  }
}
