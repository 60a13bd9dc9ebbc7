package gar.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.ui.Icon;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImagesTest {
  static List<Object> image(int width, int height, int stride, int channels, int... bytes) {
    return List.of(
        width,
        height,
        stride,
        channels == 4,
        8,
        channels,
        IntStream.of(bytes).mapToObj(each -> (byte) each).toList());
  }

  private static List<Object> pixmap(int side, int color) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * side * side);
    while (bytes.hasRemaining()) {
      bytes.putInt(color);
    }
    return List.of(side, side, bytes.array());
  }

  @Test
  void lastRowNeedsNoPaddingAndANarrowImageIsCentred() {
    Icon icon =
        Images.ofNotification(image(1, 3, 4, 3, 1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 200), 3)
            .orElseThrow();
    assertThat(pixels(icon)).containsExactly(0, 0xFF010203, 0, 0, 0xFF040506, 0, 0, 0xFF0708C8, 0);
  }

  @Test
  void imageThatIsCutShortHugeOrNonsenseGivesNone() {
    assertThat(
            List.of(
                image(1, 2, 4, 4, 1, 2, 3, 4),
                image(1025, 1, 4100, 4),
                image(-1, -1, 4, 4),
                image(1, 1, -4, 4, 1, 2, 3, 4),
                image(1, 1, 1, 1, 1),
                "text",
                List.of(1)))
        .allMatch(hint -> Images.ofNotification(hint, 8).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 4", "16, 8"})
  void itemGetsItsSmallestPixmapThatIsLargeEnough(int side, int chosen) {
    List<Object> pixmaps =
        List.of(
            pixmap(8, 0xFF000008),
            List.of(3, 3, new byte[1]),
            pixmap(2, 0xFF000002),
            pixmap(4, 0xFF000004));
    assertThat(pixels(Images.ofItem(pixmaps, side).orElseThrow()))
        .containsOnly(0xFF000000 | chosen);
  }

  private static int[] pixels(Icon icon) {
    return IntStream.range(0, icon.side * icon.side)
        .map(i -> icon.pixel(i % icon.side, i / icon.side))
        .toArray();
  }
}
