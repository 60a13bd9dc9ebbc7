package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import gar.collect.Lists;
import gar.config.BoundAction;
import gar.config.ConfigBuilder;
import gar.config.DefaultConfig;
import gar.lua.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** What Lua gives as an action: a command, a command with its arguments, or a function. */
final class LuaActions {
  private final LuaRunner runner;
  private final Library commands;
  private final List<LuaAction> made = new ArrayList<>();
  private final List<LuaValue> functions = new ArrayList<>();

  /** The {@code commands} are the library whose functions are commands. */
  LuaActions(LuaRunner runner, Library commands) {
    this.runner = runner;
    this.commands = commands;
  }

  /** What a command returns while the config loads. */
  LuaAction make(Call call) {
    LuaAction action = new LuaAction(call, runner.lua.position(), this::call);
    made.add(action);
    return action;
  }

  /**
   * A command runs without Lua. One that is {@code repeated} is switched off if it keeps hanging.
   */
  BoundAction read(LuaValue given, boolean repeated) {
    if (given.isnil() && runner.isFor(LuaRunner.Purpose.LOAD)) {
      throw new CommandException(
          "the action is nil; is the name of a command misspelt? gar-lua(5) lists them");
    } else if (!given.isfunction()) {
      throw CommandException.expected(
          "the action",
          "a command such as gar.close or gar.focus(\"left\"), or a function",
          runner.lua.toPlain(given));
    }
    Optional<Call> call =
        given instanceof Library.Entry entry
            ? entry.nameIn(commands).flatMap(Command::find).map(Call::parse)
            : Optional.empty();
    if (given instanceof LuaAction action) {
      action.bound = true;
      call = Optional.of(action.call);
    }
    if (call.isPresent()) {
      return new BoundAction.Calls(List.of(call.get()), runner.lua.position());
    }
    LuaValue function = keep(given);
    Function<Reply, LuaValue> once =
        data -> runner.run(LuaRunner.Purpose.CALLBACK, () -> function.call(runner.toLua(data)));
    Function<Reply, LuaValue> run =
        repeated ? runner.disableAfterTimeouts(once, LuaValue.NIL) : once;
    return new BoundAction.Callback(
        data -> {
          LuaValue unused = run.apply(data);
        });
  }

  /** Notes a function that gar will call later. */
  LuaValue keep(LuaValue function) {
    if (runner.isFor(LuaRunner.Purpose.LOAD)) {
      functions.add(function);
    }
    return function;
  }

  /**
   * Starts the programs that were bound to nothing, and warns of the other actions that can never
   * run.
   */
  void finishLoading(ConfigBuilder builder, Consumer<String> warnings) {
    List<LuaAction> loose = Lists.filter(made, each -> !each.bound || each.calledAtLoad);
    Set<LuaValue> inCallbacks =
        loose.isEmpty() ? Set.of() : reachable(functions, runner.lua.globals);
    for (LuaAction action :
        Lists.filter(loose, each -> each.calledAtLoad || !inCallbacks.contains(each))) {
      Command command = action.call.command();
      if (command == Command.EXEC || command == Command.EXEC_ONCE) {
        builder.autostart(new BoundAction.Calls(List.of(action.call), action.source));
      } else if (action.calledAtLoad
          || !reachable(List.of(runner.lua.globals), LuaValue.NIL).contains(action)) {
        warnings.accept(
            action.source
                + ": gar."
                + command.word()
                + " does nothing while the config loads; give it to gar.bind, or call it in gar.on(\"startup\", ...)");
      }
    }
    for (LuaAction action : Lists.filter(made, each -> each.call.command() == Command.LAYOUT)) {
      builder.requireLayout(action.call.get(Parameter.LAYOUT), action.source);
    }
    // One warning for a line, which may be in a loop. The user cannot mend the default config.
    Set<String> warned = new HashSet<>();
    for (LuaAction action : made) {
      builder
          .whyItWouldFail(action.call)
          .or(() -> LuaI3.fault(action.call))
          .filter(why -> !DefaultConfig.holds(action.source) && warned.add(action.source))
          .ifPresent(why -> warnings.accept(action.source + ": " + why));
    }
  }

  /** An action that Lua has kept may be called like a function. */
  private void call(LuaAction action) {
    try {
      if (runner.isFor(LuaRunner.Purpose.LOAD)) {
        action.calledAtLoad = true;
      } else {
        runner.requireNoLayout();
        runner.dispatch(action.call);
      }
    } catch (CommandException failure) {
      throw runner.lua.watchdog.raise(failure.reason());
    }
  }

  /**
   * The tables and functions that some values lead to, through fields and upvalues, but not through
   * {@code except}.
   */
  private Set<LuaValue> reachable(List<LuaValue> roots, LuaValue except) {
    Set<LuaValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<LuaValue> open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
      LuaValue value = open.pop();
      runner.lua.watchdog.tick();
      if (value == except || !(value.istable() || value.isfunction()) || !seen.add(value)) {
        continue;
      }
      if (value instanceof LuaClosure closure) {
        Stream.of(closure.upValues).forEach(upvalue -> open.add(upvalue.getValue()));
      } else if (value instanceof LuaTable table) {
        Stream.of(table.keys()).forEach(key -> open.add(table.rawget(key)));
      }
    }
    return seen;
  }
}
