package gar.app;

import static java.util.Objects.requireNonNull;

import gar.command.Dealer;
import gar.config.Config;
import gar.config.Surroundings;
import gar.host.Folders;
import gar.input.Binding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The config in force, and its replacement: all or nothing. */
final class Configs {
  private static final int MOST_WARNINGS = 200;

  private final Options options;
  private final Folders folders;
  private final Surroundings around;
  private @Nullable Config config;
  private Optional<Path> file = Optional.empty();
  private List<String> warnings = List.of();

  Configs(Options options, Folders folders, Surroundings around) {
    this.options = options;
    this.folders = folders;
    this.around = around;
  }

  Config current() {
    return requireNonNull(config);
  }

  /** There are none while the first config loads. */
  List<Binding> bindings() {
    return config == null ? List.of() : config.bindings();
  }

  /** The file that the config in force came from, unless it is the built-in one. */
  Optional<Path> file() {
    return file;
  }

  /** What the last load warned of. */
  List<String> warnings() {
    return warnings;
  }

  /** Puts the user's config in force, or throws a {@link ScriptFailure} and changes nothing. */
  void loadUsers() {
    load(options.configFile(folders));
  }

  void loadBuiltIn() {
    load(Optional.empty());
  }

  private void load(Optional<Path> source) {
    List<String> found = new ArrayList<>();
    Config next =
        Config.load(
            source,
            folders.config(),
            around,
            warning -> {
              around.log().warn(warning);
              if (found.size() < MOST_WARNINGS) {
                found.add(warning);
              }
            });
    around.desk().change(state -> Dealer.configure(state, next.settings()));
    if (config != null) {
      config.close();
    }
    config = next;
    file = source.map(Path::toAbsolutePath);
    warnings = List.copyOf(found);
    around.log().info("loaded " + file.map(Path::toString).orElse("the default config"));
  }
}
