package gar.x11;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.hints.Xcursor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XcursorTest {
  @TempDir Path icons;

  /** A cursor file with a square image of each size. */
  private void write(String theme, String name, int... sizes) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    file.put("Xcur".getBytes(UTF_8)).putInt(16).putInt(0x10000).putInt(sizes.length);
    int at = 16 + 12 * sizes.length;
    for (int size : sizes) {
      file.putInt(0xFFFD0002).putInt(size).putInt(at);
      file.putInt(at + 16, size).putInt(at + 20, size);
      at += 36 + 4 * size * size;
    }
    Files.write(
        Files.createDirectories(icons.resolve(theme + "/cursors")).resolve(name),
        Arrays.copyOf(file.array(), at));
  }

  private Optional<Integer> widthOf(String name, String resources, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("XCURSOR_PATH", icons.toString());
    return Xcursor.of(environment, resources, 1080).find(List.of(name)).map(Xcursor.Image::width);
  }

  @Test
  void environmentComesBeforeResourcesAndTheNearestSizeIsTaken() throws IOException {
    write("one", "fleur", 24, 48);
    write("two", "fleur", 25, 49);
    String resources = "Xcursor.theme:\tone\nXcursor.size:\t40\n";
    assertThat(widthOf("fleur", resources, Map.of())).contains(48);
    assertThat(widthOf("fleur", resources, Map.of("XCURSOR_THEME", "two", "XCURSOR_SIZE", "20")))
        .contains(25);
  }

  @Test
  void themeInheritsEvenInACircle() throws IOException {
    write("parent", "fleur", 24);
    Files.writeString(icons.resolve("parent/index.theme"), "[Icon Theme]\nInherits=default\n");
    Files.writeString(
        Files.createDirectory(icons.resolve("default")).resolve("index.theme"),
        "[Icon Theme]\r\nInherits = missing, parent\r\n");
    assertThat(widthOf("fleur", "", Map.of())).contains(24);
    assertThat(widthOf("left_ptr", "", Map.of())).isEmpty();
  }

  @Test
  void fileThatIsCutShortHasNoImage() throws IOException {
    write("default", "fleur", 24);
    Path file = icons.resolve("default/cursors/fleur");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertThat(widthOf("fleur", "", Map.of())).isEmpty();
  }
}
