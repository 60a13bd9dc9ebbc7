package gar.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.JsonValues;
import gar.ipc.Json;
import gar.model.SavedLayout;
import gar.os.XdgDirs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of layouts that {@code save_layout} writes. */
public final class LayoutFiles {
  private static final String FORMAT = "gar-layout";
  private static final int VERSION = 1;
  private static final String SUFFIX = ".json";
  private static final int MAX_NAME_BYTES = 200;

  private final Path folder;

  public LayoutFiles(Path folder) {
    this.folder = folder;
  }

  public void save(String name, SavedLayout savedLayout) {
    Map<String, @Nullable Object> content = JsonValues.object("format", FORMAT, "version", VERSION);
    content.putAll(TreeFormat.write(savedLayout));
    try {
      XdgDirs.replace(fileOf(name), Json.line(content));
    } catch (IOException e) {
      throw new CommandException("Cannot write " + fileOf(name) + ": " + XdgDirs.reason(e));
    }
  }

  public SavedLayout load(String name) {
    Path file = fileOf(name);
    if (!Files.exists(file)) {
      throw CommandException.notAmong("layout", name, names());
    }
    try {
      return TreeFormat.readBlueprint(Doc.parse(StateFile.read(file), FORMAT, VERSION));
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
        || name.codePoints()
            .anyMatch(
                c ->
                    c == '/'
                        || Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE)) {
      throw CommandException.expected(
          "A layout's name", "a plain name, with no slash and no dot at the start", name);
    }
    return folder.resolve(name + SUFFIX);
  }
}
