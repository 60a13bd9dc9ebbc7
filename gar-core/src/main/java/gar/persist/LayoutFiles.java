package gar.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.ipc.Json;
import gar.model.ContainerIds;
import gar.model.SavedLayout;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of layouts that {@code save_layout} writes. */
public record LayoutFiles(Path folder) {
  private static final TreeFormat.Header NEWEST = new TreeFormat.Header("gar-layout", 3);
  private static final String SUFFIX = ".json";
  private static final int MAX_NAME_BYTES = 200;

  private record Content(String format, int version, TreeFormat.TilingRecord tiling) {}

  public void save(String name, SavedLayout savedLayout) {
    Content content =
        new Content(NEWEST.format(), NEWEST.version(), TreeFormat.write(savedLayout.tiling()));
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
      byte[] json = AtomicFile.read(file);
      SavedLayout layout =
          TreeFormat.readLayout(
              TreeFormat.versionOf(json, NEWEST) == 1
                  ? Version1.upgradeLayout(json)
                  : Json.read(json, Content.class).tiling);
      return new SavedLayout(ContainerIds.withoutAny(layout.tiling()));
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
          "A layout's name",
          "a plain name of at most "
              + MAX_NAME_BYTES
              + " bytes, with no slash and no dot at the start",
          name);
    }
    return folder.resolve(name + SUFFIX);
  }
}
