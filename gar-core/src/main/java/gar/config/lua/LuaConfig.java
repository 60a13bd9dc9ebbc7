package gar.config.lua;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.config.Binding;
import gar.lua.Interpreter;
import gar.lua.ScriptFailure;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.Settings;
import gar.model.State;
import gar.os.XdgDirs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;

/**
 * A config and its Lua state. Loading one changes nothing else; it takes effect when {@link #begin}
 * is called, so a load that fails leaves no trace.
 */
public final class LuaConfig implements AutoCloseable {
  /** The event that only Lua hears: gar has started, and has its windows. */
  public static final String STARTUP = "startup";

  private static final String BUILT_IN = "default.lua";
  private static final int MAX_TIMERS = 10_000;

  final Interpreter lua;
  final ConfigContext context;
  final Bindings bindings = new Bindings();
  final Rules rules = new Rules();

  private final Map<String, List<LuaValue>> handlers = new HashMap<>();
  private final Consumer<String> warnings;
  private @Nullable Draft draft;
  private Settings settings = Settings.DEFAULTS;
  private List<Runnable> openingSteps = List.of();
  private int timers;

  private LuaConfig(Path folder, ConfigContext context, Consumer<String> warnings) {
    this.lua = new Interpreter(folder, context.shell(), line -> context.log().info("lua: " + line));
    this.context = context;
    this.warnings = warnings;
    this.draft = new Draft();
    lua.define("gar", new GarTable(this).table());
  }

  /**
   * Loads a file, or with none the built-in config; {@code require} looks in {@code folder} then.
   * Warnings come as they are found. An error is a {@link ScriptFailure}.
   */
  public static LuaConfig load(
      Optional<Path> file, Path folder, ConfigContext context, Consumer<String> warnings) {
    LuaConfig config =
        new LuaConfig(file.map(LuaConfig::folderOf).orElse(folder), context, warnings);
    try {
      config.run(
          Interpreter.Limit.LOAD,
          () -> {
            file.ifPresent(config::alsoSearchBesideTarget);
            (file.isPresent()
                    ? config.lua.compile(file.get())
                    : config.lua.compile(builtInText(), BUILT_IN))
                .call();
            return config.finishLoading();
          });
      return config;
    } catch (ScriptFailure failure) {
      config.close();
      String name = file.map(Path::toString).orElse(BUILT_IN);
      // Only a failure before the first instruction, as of a file that is one huge table, has no
      // place.
      throw failure.reason().startsWith("stopped")
          ? new ScriptFailure(name + ":1: " + failure.reason())
          : failure;
    }
  }

  public static String builtInText() {
    return BuiltInFiles.text("config/" + BUILT_IN);
  }

  public Settings settings() {
    return settings;
  }

  /** Starts the programs and the timers that the load asked for. */
  public void begin() {
    openingSteps.forEach(Runnable::run);
    openingSteps = List.of();
  }

  /** The live bindings. It is the very same list until they change. */
  public List<Binding> bindings() {
    return bindings.resolved(context.store().state().settings());
  }

  public RuleEffects applyRules(Hints hints) {
    return rules.applyRules(hints);
  }

  public boolean isListening() {
    return !handlers.isEmpty();
  }

  /** Runs the handlers of an event. The {@code data} is worked out only if there are any. */
  public void emit(String event, Supplier<@Nullable Object> data) {
    for (LuaValue handler : List.copyOf(handlers.getOrDefault(event, List.of()))) {
      callBack(handler, data);
    }
  }

  /**
   * Runs an expression or a chunk, and gives its plain value or throws a {@link CommandException}.
   */
  public @Nullable Object eval(String code) {
    State before = context.store().state();
    try {
      return run(
              Interpreter.Limit.CALLBACK,
              () -> Optional.ofNullable(lua.toPlain(expressionOrChunk(code).call())))
          .orElse(null);
    } catch (ScriptFailure failure) {
      context.store().update(before);
      throw new CommandException(failure.reason());
    }
  }

  @Override
  public void close() {
    context.taskQueue().cancel(task -> task instanceof Timer timer && timer.owner == this);
    lua.close();
  }

  /** What the load has gathered so far; null once it is over. */
  @Nullable Draft draft() {
    return draft;
  }

  /** Warns of something at the line that is running. */
  void warn(String message) {
    warnings.accept(lua.position() + ": " + message);
  }

  /** A callback that fails takes back its changes to the desk. */
  void callBack(LuaValue function, Supplier<@Nullable Object> data) {
    State before = context.store().state();
    try {
      run(Interpreter.Limit.CALLBACK, () -> function.call(lua.toLua(data.get())));
    } catch (ScriptFailure failure) {
      context.store().update(before);
      context.failures().accept(failure.reason());
    }
  }

  void on(String event, LuaValue function) {
    handlers.computeIfAbsent(event, name -> new ArrayList<>()).add(function);
  }

  void after(long millis, Runnable task) {
    if (++timers > MAX_TIMERS) {
      timers--;
      throw new CommandException("gar.after: the limit of " + MAX_TIMERS + " timers is reached");
    }
    Runnable set = () -> context.taskQueue().after(millis, new Timer(this, task));
    if (draft == null) {
      set.run();
    } else {
      draft.timers.add(set);
    }
  }

  /** Makes the pending changes to the bindings, now that {@code mod_key} is known. */
  void commitBindings(Settings known) {
    bindings.commit(known, lua::checkLimits, warnings);
  }

  /** A {@code gar.after} that has yet to fire. */
  private record Timer(LuaConfig owner, Runnable task) implements Runnable {
    @Override
    public void run() {
      owner.timers--;
      task.run();
    }
  }

  private Settings finishLoading() {
    Draft done = requireNonNull(draft);
    settings = done.settings;
    commitBindings(settings);
    openingSteps = done.finish(warnings, context, Binding.modesOf(bindings.resolved(settings)));
    draft = null;
    return settings;
  }

  private <T> T run(Interpreter.Limit limit, Supplier<T> work) {
    try {
      return lua.run(limit, work);
    } catch (ScriptFailure failure) {
      throw new ScriptFailure(ErrorHints.addTo(failure.reason()));
    }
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
      throw new ScriptFailure("cannot open " + file + ": " + XdgDirs.reason(e));
    }
  }
}
