package gar.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.host.Folders;
import gar.ipc.Json;
import gar.model.Blueprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of layouts that {@code save_layout} writes. */
public final class SavedLayouts {
  private static final String FORMAT = "gar-layout";
  private static final int VERSION = 1;
  private static final String SUFFIX = ".json";
  private static final int LONGEST_NAME_BYTES = 200;

  private final Path folder;

  public SavedLayouts(Path folder) {
    this.folder = folder;
  }

  public void save(String name, Blueprint blueprint) {
    Map<String, @Nullable Object> content = Plain.object("format", FORMAT, "version", VERSION);
    content.putAll(Shapes.write(blueprint));
    try {
      Folders.replace(fileOf(name), Json.line(content));
    } catch (IOException e) {
      throw new Refusal("Cannot write " + fileOf(name) + ": " + Folders.reason(e));
    }
  }

  public Blueprint load(String name) {
    Path file = fileOf(name);
    if (!Files.exists(file)) {
      throw Refusal.notAmong("layout", name, names());
    }
    try {
      return Shapes.readBlueprint(Doc.parse(StateFile.read(file), FORMAT, VERSION));
    } catch (Refusal refusal) {
      throw new Refusal("Cannot use the layout in " + file + ": " + refusal.reason());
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
        || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES
        || name.codePoints()
            .anyMatch(
                c ->
                    c == '/'
                        || Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE)) {
      throw Refusal.expected(
          "A layout's name", "a plain name, with no slash and no dot at the start", name);
    }
    return folder.resolve(name + SUFFIX);
  }
}
