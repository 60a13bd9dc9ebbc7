package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Look;
import gar.ui.Theme;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticeBoardTest {
  private final NoticeBoard board = new NoticeBoard();

  @Test
  void noticeWithAnIdReplacesTheLastInItsPlace() {
    add("Volume 40", "volume", 10);
    add("Tea", null, 10);
    add("Volume 45", "volume", 10);
    assertThat(board.notices()).extracting(Notice::text).containsExactly("Volume 45", "Tea");
  }

  @Test
  void equalNoticeOnlyStaysLonger() {
    add("Tea", null, 10);
    add("Tea", null, 30);
    assertThat(board.expire(10)).hasValue(30);
    assertThat(board.notices()).hasSize(1);
    assertThat(board.expire(30)).isEmpty();
  }

  @Test
  void fifthNoticePushesOutTheOldest() {
    Stream.of("1", "2", "3", "4", "5").forEach(text -> add(text, null, 10));
    assertThat(board.notices()).extracting(Notice::text).containsExactly("2", "3", "4", "5");
  }

  @Test
  void longNoticeWrapsWithinItsMonitor() {
    NoticeStack stack =
        new NoticeStack(
            List.of(Notice.problem("Heading", "word ".repeat(500))),
            new Look(Theme.DARK, 1, false),
            new Rect(0, 0, 600, 300));
    assertThat(FixedMetrics.layOut(stack).size()).isEqualTo(new Rect(0, 0, 560, 220));
  }

  private void add(String text, String id, long until) {
    board.add(new Notice("", text, false, OptionalInt.empty()), Optional.ofNullable(id), until);
  }
}
