package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import gar.config.BoundAction;
import gar.lua.Args;
import gar.lua.Library;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;

/** {@code gar.pick(items, function, options)}. */
final class LuaPick {
  private static final List<String> OPTIONS = List.of(Parameter.PROMPT.name());

  private final LuaRunner runner;
  private final LuaActions actions;
  private Runnable cancel = () -> {};
  private boolean closed;

  LuaPick(LuaRunner runner, LuaActions actions) {
    this.runner = runner;
    this.actions = actions;
  }

  /**
   * Opens the list once the callback has succeeded. While the config loads it gives an action
   * instead, as a command does.
   */
  LuaValue call(Args args, Map<?, ?> options) {
    for (Object name : options.keySet()) {
      if (!OPTIONS.contains(name.toString())) {
        throw CommandException.unknown("option", name.toString(), OPTIONS);
      }
    }
    Call call =
        Call.parse(
            Command.PICK, runner.lua.toPlain(args.table(1)), options.get(Parameter.PROMPT.name()));
    LuaValue function = actions.keep(args.function(2));
    if (!runner.isFor(LuaRunner.Purpose.LOAD)) {
      return open(call, function);
    }
    return Library.closure(unused -> open(call, function));
  }

  /** The list goes with its config, and its function hears nothing. */
  void close() {
    closed = true;
    cancel.run();
  }

  private LuaValue open(Call call, LuaValue function) {
    runner.requireNoLayout();
    ConfigContext context = runner.context;
    Consumer<Optional<String>> answer =
        choice -> context.taskQueue().defer(() -> deliver(function, choice));
    runner.onOutcome(
        () ->
            cancel =
                context
                    .runner()
                    .store()
                    .finder()
                    .pick(call.get(Parameter.ITEMS), call.find(Parameter.PROMPT), answer),
        () -> {});
    return LuaValue.NONE;
  }

  private void deliver(LuaValue function, Optional<String> choice) {
    if (!closed) {
      runner
          .context
          .runner()
          .run(
              new BoundAction.Callback(
                  data ->
                      runner.run(
                          LuaRunner.Purpose.CALLBACK, () -> function.call(runner.toLua(data)))),
              Reply.of(choice.orElse(null)));
    }
  }
}
