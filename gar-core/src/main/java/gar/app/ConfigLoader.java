package gar.app;

import static java.util.Objects.requireNonNull;

import gar.config.Binding;
import gar.config.lua.ConfigContext;
import gar.config.lua.LuaConfig;
import gar.ops.WorkspaceAssignment;
import gar.os.XdgDirs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The config in force, and its replacement: all or nothing. */
final class ConfigLoader {
  private static final int MAX_WARNINGS = 200;

  private final Options options;
  private final XdgDirs dirs;
  private final ConfigContext context;
  private @Nullable LuaConfig config;
  private Optional<Path> file = Optional.empty();
  private List<String> warnings = List.of();

  ConfigLoader(Options options, XdgDirs dirs, ConfigContext context) {
    this.options = options;
    this.dirs = dirs;
    this.context = context;
  }

  LuaConfig current() {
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
    load(options.configFile(dirs));
  }

  void loadBuiltIn() {
    load(Optional.empty());
  }

  private void load(Optional<Path> source) {
    List<String> found = new ArrayList<>();
    LuaConfig next =
        LuaConfig.load(
            source,
            dirs.config(),
            context,
            warning -> {
              context.log().warn(warning);
              if (found.size() < MAX_WARNINGS) {
                found.add(warning);
              }
            });
    context.store().change(state -> WorkspaceAssignment.applySettings(state, next.settings()));
    if (config != null) {
      config.close();
    }
    config = next;
    file = source.map(Path::toAbsolutePath);
    warnings = List.copyOf(found);
    context.log().info("loaded " + file.map(Path::toString).orElse("the default config"));
  }
}
