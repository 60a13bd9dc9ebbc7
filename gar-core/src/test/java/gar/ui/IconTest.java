package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IconTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  private int wordsRead;

  @Test
  void iconMayBe1024PixelsSquareAndNoLarger() {
    assertThat(colorOf(image(1024, RED))).contains(RED);
    assertThat(colorOf(image(1025, RED))).isEmpty();
  }

  @Test
  void onlyTheSmallestImageThatFillsTheSquareIsRead() {
    assertThat(colorOf(image(1025, RED), image(512, RED), image(16, BLUE), image(8, RED)))
        .contains(BLUE);
    assertThat(wordsRead).isLessThan(300);
  }

  @Test
  void largestServesIfNoneFillsTheSquare() {
    assertThat(colorOf(image(4, RED), image(8, BLUE))).contains(BLUE);
  }

  @Test
  void imageThatIsCutShortIsPassedOver() {
    assertThat(colorOf(image(4, BLUE), image(16, RED).limit(9))).contains(BLUE);
    assertThat(colorOf(IntStream.of(Integer.MAX_VALUE, Integer.MAX_VALUE, RED))).isEmpty();
  }

  private static IntStream image(int side, int color) {
    return IntStream.concat(
        IntStream.of(side, side), IntStream.range(0, side * side).map(i -> color));
  }

  private Optional<Integer> colorOf(IntStream... images) {
    int[] words = Stream.of(images).flatMapToInt(each -> each).toArray();
    Icon.Source property =
        (offset, count) -> {
          wordsRead += count;
          return Arrays.copyOfRange(
              words, Math.min(offset, words.length), Math.min(offset + count, words.length));
        };
    return Icon.from(property, 16).map(icon -> icon.pixel(15, 15));
  }
}
