package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Look;
import gar.ui.Theme;
import gar.ui.View;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeStackTest {
  private static NoticeStack stack(int width, int height, Notice... notices) {
    return new NoticeStack(
        List.of(notices), new Look(Theme.DARK, 1, false), new Rect(0, 0, width, height));
  }

  private static Notice plain(String text) {
    return new Notice("", text, false, OptionalInt.empty());
  }

  @Test
  void problemHasAHeadingAndARedStripeAndAGaugeShowsItsShare() {
    NoticeStack stack =
        stack(
            1920,
            1080,
            Notice.problem("Oh", "No"),
            new Notice("", "Volume", false, OptionalInt.of(25)));

    assertThat(FixedMetrics.sketch(stack))
        .isEqualTo(
            """
            ground #1b1f27 round 8 at 0,0 360x137
            border #41454e 2+2 round 8 at 0,0 360x137
            ground #ff5555 at 0,0 4x72
            'Oh' at 24,13 316x20
            'No' at 24,39 316x20
            ground #41454e at 0,72 360x1
            ground #5294e2 at 0,73 4x64
            'Volume' at 24,86 316x20
            ground #41454e round 3 at 24,115 316x6
            ground #5294e2 round 3 at 24,115 79x6
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1920, 1080, 240, 46",
    "50, 1920, 1080, 544, 46",
    "150, 1920, 1080, 1040, 66",
    "50, 400, 1080, 360, 66",
    "900, 400, 200, 360, 120"
  })
  void noticeGrowsWithItsTextUntilItFillsTheRoom(
      int letters, int roomWidth, int roomHeight, int width, int height) {
    assertThat(FixedMetrics.layOut(stack(roomWidth, roomHeight, plain("x".repeat(letters)))).size())
        .isEqualTo(new Rect(0, 0, width, height));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cornersAreSmoothOnlyUnderACompositor(boolean isComposited) {
    Look look = new Look(Theme.DARK, 1, isComposited);
    Rect room = new Rect(0, 0, 100, 100);

    assertThat(
            List.<View>of(
                new NoticeStack(List.of(), look, room),
                new NotificationStack(List.of(), 0, look, room),
                new KeySheet("", List.of(), List.of(), 0, look, room)))
        .allMatch(view -> view.isTranslucent() == isComposited);
  }
}
