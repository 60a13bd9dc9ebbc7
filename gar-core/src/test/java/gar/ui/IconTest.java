package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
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

  @Test
  void wideImageIsCentredInItsSquare() {
    Icon icon = Icon.fitting(4, 2, index -> index < 4 ? RED : BLUE, 4);

    assertThat(IntStream.range(0, 4).map(y -> icon.pixel(3, y))).containsExactly(0, RED, BLUE, 0);
    assertThat(
            IntStream.range(0, 4)
                .map(x -> Icon.fitting(2, 4, index -> index % 2 == 0 ? RED : BLUE, 4).pixel(x, 3)))
        .containsExactly(0, RED, BLUE, 0);
  }

  @Test
  void shrinkingWeighsEachPixelByItsAlpha() {
    int[] pixels = {0xff102030, 0xff305070, 0x00ffffff, 0x00ffffff};

    assertThat(Icon.fitting(2, 2, index -> pixels[index], 1).pixel(0, 0)).isEqualTo(0x7f203850);
  }

  @Test
  void discKeepsItsShapeWhenItIsTinted() {
    Icon disc = Icon.disc(0xff0000, 12).tinted(0x0000ff);

    assertThat(List.of(disc.pixel(6, 6), disc.pixel(3, 6), disc.pixel(6, 8))).containsOnly(BLUE);
    assertThat(List.of(disc.pixel(0, 6), disc.pixel(6, 11), disc.pixel(2, 2)))
        .containsOnly(0x0000ff);
  }
}
