package gar.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.ui.views.Notification;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotificationServerTest {
  private static Notification read(String icon, Map<String, ?> hints, int timeout) {
    return NotificationServer.read(1, "", "", icon, List.of(), hints, timeout);
  }

  @ParameterizedTest
  @CsvSource({"1, -1, 8000", "0, 250, 250", "1, 0, 0", "2, 250, 0"})
  void criticalNotificationNeverExpires(byte urgency, int timeout, long millis) {
    assertThat(read("", Map.of("urgency", urgency), timeout).millis().orElse(0)).isEqualTo(millis);
  }

  @Test
  void textsAndActionsAreCutAtTheirLimits() {
    Notification read =
        NotificationServer.read(
            1,
            "a\nb" + "😀".repeat(500),
            "x".repeat(9000),
            "",
            Collections.nCopies(99, "key"),
            Map.of("value", 500),
            -1);
    assertThat(read.summary()).isEqualTo("a b" + "😀".repeat(196) + "…");
    assertThat(read.body()).hasSize(2000);
    assertThat(read.actions()).hasSize(6);
    assertThat(read.progress()).hasValue(100);
  }

  @Test
  void pixelsComeBeforeAPathAndThatBeforeTheProgramsIcon() {
    Object pixels = ImagesTest.image(1, 1, 3, 3, 1, 2, 3);
    assertThat(read("mail", Map.of("image-data", pixels), -1).image()).isNotNull();
    assertThat(read("mail", Map.of("icon_data", pixels), -1).image()).isNull();
    assertThat(read("mail", Map.of("image-path", "file:///a%20b.png"), -1).iconName())
        .isEqualTo("/a b.png");
    assertThat(read("file:///a b.png", Map.of(), -1).iconName()).isEqualTo("/a b.png");
  }

  @Test
  void hintOfAWrongTypeCountsAsMissing() {
    assertThat(
            read("", Map.of("urgency", "high", "value", true, "resident", 1, "image-data", 7), -1))
        .isEqualTo(read("", Map.of(), -1));
  }
}
