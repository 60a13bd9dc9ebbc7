package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Icon;
import gar.ui.Look;
import gar.ui.Theme;
import gar.ui.WidgetLayout;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotificationStackTest {
  private static NotificationStack stack(int count, int waiting, int width, int height) {
    return new NotificationStack(
        IntStream.rangeClosed(1, count)
            .mapToObj(id -> NotificationBoardTest.notification(id, false, false))
            .toList(),
        waiting,
        new Look(Theme.DARK, 1, false),
        new Rect(0, 0, width, height));
  }

  private static List<Rect> places(NotificationStack stack) {
    return Lists.map(
        FixedMetrics.layOut(stack).items(NotificationStack.Part.class), WidgetLayout.Found::area);
  }

  @Test
  void cardStandsForTheDefaultActionAndEachOtherActionHasAButton() {
    assertThat(FixedMetrics.layOut(stack(1, 0, 1000, 1000)).items(NotificationStack.Part.class))
        .extracting(WidgetLayout.Found::item)
        .containsExactly(
            new NotificationStack.Part(1, "default", "Mail 1\nHello"),
            new NotificationStack.Part(1, "reply", "Reply"));
  }

  @Test
  void cardsLieAboveEachOtherWithTheirButtonsInside() {
    assertThat(places(stack(2, 0, 1000, 1000)))
        .containsExactly(
            new Rect(0, 0, 480, 113),
            new Rect(19, 68, 446, 32),
            new Rect(0, 114, 480, 113),
            new Rect(19, 182, 446, 32));
  }

  @Test
  void smallScreenShowsAsManyAsFitAndAtLeastOne() {
    assertThat(places(stack(5, 0, 300, 310))).hasSize(4).allMatch(place -> place.right() <= 260);
    assertThat(places(stack(5, 0, 300, 150))).hasSize(2);
  }

  @Test
  void criticalCardHasItsIconGaugeAndButtonsInRowsOfThree() {
    Notification full =
        new Notification(
            1,
            "Copying",
            "",
            "",
            Icon.disc(0, 4),
            Stream.of("a", "b", "c", "d").map(key -> new Notification.Action(key, key)).toList(),
            true,
            false,
            OptionalLong.empty(),
            OptionalInt.of(50));
    NotificationStack stack =
        new NotificationStack(
            List.of(full), 2, new Look(Theme.DARK, 1, false), new Rect(0, 0, 1000, 1000));

    assertThat(FixedMetrics.sketch(stack))
        .isEqualTo(
            """
            ground #1b1f27 round 8 at 0,0 480x180
            border #41454e 2+2 round 8 at 0,0 480x180
            ground #ff5555 at 0,0 4x147
            icon at 19,13 40x40
            'Copying' at 74,13 391x20
            ground #41454e round 3 at 74,41 391x6
            ground #5294e2 round 3 at 74,41 195x6
            ground #353a42 round 4 at 74,60 123x32
            'a' at 84,66 103x20
            ground #353a42 round 4 at 207,60 124x32
            'b' at 217,66 104x20
            ground #353a42 round 4 at 341,60 124x32
            'c' at 351,66 104x20
            ground #353a42 round 4 at 74,102 391x32
            'd' at 84,108 371x20
            ground #41454e at 0,147 480x1
            '2 more · Clear all' at 6,154 468x20
            """);
  }

  @Test
  void thoseThatDoNotFitAreCountedWithThoseThatWait() {
    assertThat(FixedMetrics.texts(stack(5, 4, 300, 310))).endsWith("7 more");
    assertThat(FixedMetrics.texts(stack(1, 0, 300, 310))).endsWith("Reply");
  }
}
