package gar.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.ipc.Json;
import gar.model.SavedLayout;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of layouts that {@code save_layout} writes. */
public record LayoutFiles(Path folder) {
  private static final TreeFormat.Header NEWEST = new TreeFormat.Header("gar-layout", 1);
  private static final String SUFFIX = ".json";
  private static final int MAX_NAME_BYTES = 200;

  private record Content(
      String format,
      int version,
      String layout,
      double masterRatio,
      TreeFormat.@Nullable Node nodes) {}

  public void save(String name, SavedLayout savedLayout) {
    TreeFormat.TilingRecord tiling = TreeFormat.write(savedLayout);
    Content content =
        new Content(
            NEWEST.format(),
            NEWEST.version(),
            tiling.layout(),
            tiling.masterRatio(),
            tiling.nodes());
    try {
      AtomicFile.replace(fileOf(name), Json.file(content));
    } catch (IOException e) {
      throw new CommandException("Cannot write " + fileOf(name) + ": " + AtomicFile.reason(e));
    }
  }

  public SavedLayout load(String name) {
    Path file = fileOf(name);
    if (!Files.exists(file)) {
      throw CommandException.notAmong("layout", name, names());
    }
    try {
      Content content = TreeFormat.parse(AtomicFile.read(file), NEWEST, Content.class);
      return TreeFormat.readLayout(
          new TreeFormat.TilingRecord(content.layout, content.masterRatio, content.nodes));
    } catch (CommandException failure) {
      throw new CommandException("Cannot use the layout in " + file + ": " + failure.reason());
    }
  }

  private List<String> names() {
    return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(file -> file.endsWith(SUFFIX))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .sorted()
        .toList();
  }

  private Path fileOf(String name) {
    if (name.startsWith(".")
        || name.getBytes(UTF_8).length > MAX_NAME_BYTES
        || !name.matches("[^/\\p{Cc}\\p{Cs}]*")) {
      throw CommandException.expected(
          "A layout's name", "a plain name, with no slash and no dot at the start", name);
    }
    return folder.resolve(name + SUFFIX);
  }
}
