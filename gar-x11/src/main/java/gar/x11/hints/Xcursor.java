package gar.x11.hints;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Finds a cursor's image in the user's theme, where libXcursor would. */
public record Xcursor(List<Path> folders, String theme, int size) {
  private static final int MAGIC = 0x72756358;
  private static final int IMAGE = 0xFFFD0002;
  private static final int MAX_SIDE = 512;
  private static final int MAX_ENTRIES = 1 << 16;
  private static final int CHUNK_WORDS = 9;

  /** Rows of premultiplied ARGB, and the hot spot. */
  public record Image(int width, int height, int x, int y, IntBuffer pixels) {}

  /**
   * The theme and size that the environment names, else the {@code resources}, else the default.
   */
  public static Xcursor of(
      Map<String, String> environment, String resources, int shorterScreenSide) {
    BiFunction<String, String, Optional<String>> setting =
        (variable, resource) ->
            Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isEmpty())
                .or(() -> ResourceDatabase.find(resources, resource));
    String home = environment.getOrDefault("HOME", "");
    String data = environment.getOrDefault("XDG_DATA_HOME", "~/.local/share");
    String path =
        environment.getOrDefault(
            "XCURSOR_PATH", data + "/icons:~/.icons:/usr/share/icons:/usr/share/pixmaps");
    int size =
        number(setting.apply("XCURSOR_SIZE", "Xcursor.size"))
            .or(() -> number(ResourceDatabase.find(resources, "Xft.dpi")).map(dpi -> dpi * 16 / 72))
            .orElse(shorterScreenSide / 48);
    return new Xcursor(
        Stream.of(path.split(":", -1))
            .map(folder -> Path.of(folder.startsWith("~") ? home + folder.substring(1) : folder))
            .toList(),
        setting.apply("XCURSOR_THEME", "Xcursor.theme").orElse("default"),
        size);
  }

  /** The image with the first of some names that the theme has, or one that it inherits from. */
  public Optional<Image> find(List<String> names) {
    List<String> themes = new ArrayList<>();
    addWithParents(theme, themes);
    addWithParents("default", themes);
    for (String each : themes) {
      for (String name : names) {
        for (Path file : files(each, "cursors/" + name)) {
          Optional<Image> image = read(file);
          if (image.isPresent()) {
            return image;
          }
        }
      }
    }
    return Optional.empty();
  }

  private void addWithParents(String name, List<String> themes) {
    if (themes.contains(name) || name.isEmpty() || name.indexOf(0) >= 0) {
      return;
    }
    themes.add(name);
    for (Path index : files(name, "index.theme")) {
      try {
        // An icon theme's index has hundreds of lines, too many to look at while a window waits.
        String text = "\n" + new String(Files.readAllBytes(index), ISO_8859_1) + "\n";
        int at = text.indexOf("\nInherits");
        String[] parts =
            (at < 0 ? "" : text.substring(at + 1, text.indexOf('\n', at + 1)))
                .split("[\\s=,;]+", -1);
        for (int i = 1; i < parts.length; i++) {
          addWithParents(parts[i], themes);
        }
      } catch (IOException unreadable) {
        // It has no parents, then.
      }
    }
  }

  private List<Path> files(String name, String file) {
    return folders.stream()
        .map(folder -> folder.resolve(name).resolve(file))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The first frame of the size that is nearest. A damaged file has none. */
  private Optional<Image> read(Path path) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      IntBuffer header = words(file, 0, 4);
      IntBuffer entries =
          words(
              file,
              header.get(1),
              header.get(0) == MAGIC ? 3 * Math.min(header.get(3), MAX_ENTRIES) : 0);
      int best = -1;
      for (int entry = 0; entry < entries.limit(); entry += 3) {
        boolean nearer =
            best < 0
                || Math.abs(entries.get(entry + 1) - size) < Math.abs(entries.get(best + 1) - size);
        best = entries.get(entry) == IMAGE && nearer ? entry : best;
      }
      if (best < 0) {
        return Optional.empty();
      }
      IntBuffer chunk = words(file, entries.get(best + 2), CHUNK_WORDS);
      int width = chunk.get(4);
      int height = chunk.get(5);
      if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
        return Optional.empty();
      }
      return Optional.of(
          new Image(
              width,
              height,
              Math.min(Math.max(0, chunk.get(6)), width),
              Math.min(Math.max(0, chunk.get(7)), height),
              words(file, file.getFilePointer(), width * height)));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static IntBuffer words(RandomAccessFile file, long offset, int count) throws IOException {
    byte[] bytes = new byte[4 * Math.max(0, count)];
    file.seek(offset);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  private static Optional<Integer> number(Optional<String> text) {
    return text.filter(digits -> digits.matches("[1-9]\\d{0,3}(\\.\\d*)?"))
        .map(digits -> (int) Double.parseDouble(digits));
  }
}
