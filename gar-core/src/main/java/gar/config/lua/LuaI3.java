package gar.config.lua;

import static java.util.Objects.requireNonNullElse;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.config.BoundAction;
import gar.config.Config;
import gar.config.ConfigBuilder;
import gar.config.I3Bar;
import gar.i3.command.CommandList;
import gar.i3.command.Criteria;
import gar.i3.config.I3Config;
import gar.i3.config.I3Files;
import gar.lua.Args;
import gar.os.XdgDirs;
import gar.rules.Rule;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions that bring i3's config into gar's. */
record LuaI3(LuaRunner runner, ConfigBuilder builder, Consumer<String> warnings) {
  /** What i3bar is told where its block says nothing. */
  private static final Map<String, Object> BAR_DEFAULTS =
      Map.of(
          "mode",
          "dock",
          "hidden_state",
          "hide",
          "modifier",
          64,
          "position",
          "bottom",
          "font",
          "pango:monospace 8",
          "tray_padding",
          2,
          "workspace_buttons",
          true,
          "binding_mode_indicator",
          true,
          "verbose",
          false,
          "colors",
          Map.of());

  /** Runs the Lua that the file stands for, each call under the file and line that it is from. */
  void load(Args args) {
    Function<String, @Nullable String> environment = runner.context.shell()::variable;
    Path file = args.has(1) ? XdgDirs.expandHome(args.text(1)) : I3Files.find(environment);
    I3Config.Loaded loaded = I3Config.load(file, environment, runner.context.resources(), warnings);
    builder.changeI3(parts -> parts.withFiles(loaded.files()));
    for (I3Config.Chunk chunk : loaded.chunks()) {
      runner
          .lua
          .compile("\n".repeat(chunk.line() - 1) + chunk.code(), chunk.file().toString())
          .call();
    }
  }

  void forWindow(Args args) {
    Criteria criteria = Criteria.parse(args.text(1));
    CommandList commands = new CommandList(args.text(2));
    if (commands.mistake().isPresent()) {
      throw new CommandException("gar.for_window: " + commands.fault().get());
    }
    builder.addRule(
        new Rule.OnMatching(
            criteria.match(),
            window -> commands.runFor(runner.context.i3(), window),
            criteria.isAboutUrgency()));
  }

  /** Answers for a bar on i3's socket, and runs i3bar for it, which ends whenever gar does. */
  void bar(Map<?, ?> given) {
    Map<String, Object> bar =
        new LinkedHashMap<>(Map.of("id", "bar-" + builder.build().i3().bars().size()));
    given.forEach((key, value) -> bar.put(key.toString(), value));
    BAR_DEFAULTS.forEach(bar::putIfAbsent);
    List.of("strip_workspace_numbers", "strip_workspace_name")
        .forEach(key -> bar.putIfAbsent(key, false));
    bar.putIfAbsent("workspace_min_width", 0);
    // These two keys are gar's, and i3bar ends at a field that it does not know.
    boolean drawnByGar = bar.remove(I3Bar.DRAWN_BY_GAR) != null;
    Object program = requireNonNullElse(bar.remove("i3bar_command"), "i3bar");
    builder.changeI3(settings -> settings.with(new I3Bar(bar, drawnByGar)));
    if (!drawnByGar) {
      String id = String.valueOf(bar.get("id")).replace("'", "'\\''");
      Call start =
          Call.parse(Command.EXEC, program + " --bar_id='" + id + "' --socket=\"$I3SOCK\"");
      builder.on(Config.STARTUP, new BoundAction.Calls(List.of(start), runner.lua.position()));
    }
  }

  /** Why a call of {@code gar.i3} would be refused whenever it ran. */
  static Optional<String> fault(Call call) {
    return call.command() == Command.I3
        ? new CommandList(call.get(Parameter.I3_COMMAND)).fault()
        : Optional.empty();
  }
}
