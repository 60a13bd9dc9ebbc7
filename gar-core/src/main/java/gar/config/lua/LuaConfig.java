package gar.config.lua;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.Setting;
import gar.bar.Bar;
import gar.collect.Lists;
import gar.config.Config;
import gar.config.ConfigBuilder;
import gar.config.DefaultConfig;
import gar.lua.Interpreter;
import gar.lua.RunLimit;
import gar.lua.ScriptFailure;
import gar.lua.stdlib.StandardLibrary;
import gar.model.Settings;
import gar.os.AtomicFile;
import gar.os.Shell;
import gar.ui.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;

/** A config that is written in Lua, with the Lua state that its callbacks run in. */
public final class LuaConfig implements AutoCloseable {

  private final Interpreter lua;
  private final ConfigBuilder builder;

  private final GarTable gar;

  private LuaConfig(Path folder, ConfigContext context, Consumer<String> warnings) {
    lua = StandardLibrary.newInterpreter(folder, context.shell(), context.print());
    builder = new ConfigBuilder(warnings);
    gar = new GarTable(lua, builder, context, warnings);
    lua.define("gar", gar.table);
  }

  /** Loads the classes of Lua and of the settings, while another thread loads others. */
  public static void preload() {
    Interpreter lua = StandardLibrary.newInterpreter(Path.of("/"), new Shell(Map.of()), line -> {});
    lua.run(RunLimit.LOAD, () -> lua.compile("print(...)", "preload"));
    new ConfigBuilder(warning -> {}).build();
  }

  /**
   * Loads a file, or with none the built-in config; {@code require} looks in {@code folder} then.
   * It changes nothing else, so a load that fails leaves no trace. Warnings come as they are found,
   * and an error is a {@link CommandException}.
   */
  public static LuaConfig load(
      Optional<Path> file, Path folder, ConfigContext context, Consumer<String> warnings) {
    LuaConfig config =
        new LuaConfig(file.map(LuaConfig::folderOf).orElse(folder), context, warnings);
    // Each load begins with the variables of the login, so that a config may add to PATH.
    Map<String, @Nullable String> earlier = context.shell().configure(Map.of());
    try {
      return config.gar.runner.run(
          LuaRunner.Purpose.LOAD, () -> config.execute(file.map(DefaultConfig::distinct)));
    } catch (CommandException failure) {
      config.close();
      context.shell().configure(earlier);
      // A run that is stopped before its first instruction, as for one huge table, has no position.
      throw failure.reason().startsWith("stopped")
          ? new CommandException(
              file.map(Path::toString).orElse(DefaultConfig.NAME) + ":1: " + failure.reason())
          : failure;
    }
  }

  /** The config as it is now: callbacks may have added to it. */
  public Config config() {
    return builder.build();
  }

  public Bar bar() {
    return gar.bar;
  }

  /** Lists the fonts that the config names, without the usual one, which always has a stand-in. */
  public List<String> fonts() {
    Settings settings = config().settings();
    return Lists.filter(
        Lists.concat(
            List.of(settings.theme().font(), settings.get(Setting.TITLEBAR_FONT)),
            bar().allFonts()),
        font -> !font.equals(Theme.PLAIN.font()));
  }

  /** Stores {@code gar.state} and starts the timers and captures, once the config is in force. */
  public void start() {
    gar.runner.commitLoad();
  }

  /** Runs an expression or a chunk, and gives its plain value. */
  public @Nullable Object eval(String code) {
    return gar.runner
        .run(
            LuaRunner.Purpose.CALLBACK,
            () -> Optional.ofNullable(lua.toPlain(expressionOrChunk(code).call())))
        .orElse(null);
  }

  @Override
  public void close() {
    gar.close();
    lua.close();
  }

  private LuaConfig execute(Optional<Path> file) {
    file.ifPresent(this::alsoSearchBesideTarget);
    (file.isPresent()
            ? lua.compile(file.get())
            : lua.compile(DefaultConfig.text(), DefaultConfig.NAME))
        .call();
    gar.finishLoading();
    return this;
  }

  private LuaValue expressionOrChunk(String code) {
    try {
      return lua.compile("return " + code, "eval");
    } catch (LuaError notAnExpression) {
      return lua.compile(code, "eval");
    }
  }

  private static Path folderOf(Path file) {
    return requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** A dotfiles manager may link only init.lua, and leave its modules beside the real file. */
  private void alsoSearchBesideTarget(Path file) {
    try {
      if (Files.isSymbolicLink(file) && Files.isRegularFile(file)) {
        lua.alsoSearch(folderOf(file.toRealPath()));
      }
    } catch (IOException e) {
      throw new ScriptFailure("cannot open " + file + ": " + AtomicFile.reason(e));
    }
  }
}
