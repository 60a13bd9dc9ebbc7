package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Look;
import gar.ui.Theme;
import gar.ui.WidgetLayout;
import java.util.List;
import java.util.stream.IntStream;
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
}
