package gar.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.geometry.Rect;
import gar.ui.Icon;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
  @TempDir Path folder;

  @Test
  void imageCoversAnAreaAndKeepsItsShape() throws IOException {
    try (ImageFile image = ImageFile.covering(svg(20, 10), new Rect(0, 0, 100, 100))) {
      assertThat(List.of(image.width, image.height)).containsExactly(200, 100);
      assertThat(image.read(new Rect(99, 50, 2, 1))).containsExactly(0xFFFF0000, 0);
    }
  }

  @Test
  void iconLiesInTheMiddleOfItsSquare() throws IOException {
    Icon icon = ImageFile.icon(svg(20, 10), 16);
    assertThat(List.of(icon.pixel(2, 3), icon.pixel(2, 4), icon.pixel(2, 12)))
        .containsExactly(0, 0xFFFF0000, 0);
  }

  @Test
  void imagePastTheLimitIsRefusedBeforeItIsDecoded() throws IOException {
    Path huge = svg(20_000, 20_000);
    assertThatThrownBy(() -> ImageFile.sizeOf(huge))
        .hasMessageContaining(huge + " has 20000×20000");
  }

  @Test
  void missingOrDamagedFileIsNamed() throws IOException {
    Path damaged = Files.writeString(folder.resolve("a.png"), "no picture");
    assertThatThrownBy(() -> ImageFile.sizeOf(damaged))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("a.png is no PNG");
    assertThatThrownBy(() -> ImageFile.sizeOf(folder.resolve("b.png")))
        .hasMessageContaining("There is no file");
  }

  /** Writes an image whose left half is red. */
  private Path svg(int width, int height) throws IOException {
    return Files.writeString(
        folder.resolve("a.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'><rect width='50%%' height='100%%' fill='red'/></svg>"
            .formatted(width, height));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void fileThatWasCutShortIsNamed(String format, @TempDir Path place) throws IOException {
    BufferedImage noise = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 200, 200, new Random(1).ints(40_000).toArray(), 0, 200);
    Path file = place.resolve("a." + format);
    ImageIO.write(noise, format, file.toFile());
    assertThat(ImageFile.sizeOf(file).width()).isEqualTo(200);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 9000));
    assertThatThrownBy(() -> ImageFile.sizeOf(file)).hasMessageContaining("its end is missing");
  }
}
