package gar.config.lua;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Setting;
import gar.lua.ScriptFailure;
import gar.model.Lists;
import gar.model.Settings;
import gar.ops.Workspaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.VarArgFunction;

/** What a load gathers, and can judge only at its end. */
final class Draft {
  /** A command with its arguments, which a load gives to Lua instead of running it. */
  static final class Action extends VarArgFunction {
    final Call call;
    final String source;
    private final Consumer<Call> runner;
    boolean bound;

    Action(Call call, String source, Consumer<Call> runner) {
      this.call = call;
      this.source = source;
      this.runner = runner;
    }

    @Override
    public Varargs invoke(Varargs arguments) {
      runner.accept(call);
      return NONE;
    }
  }

  /** A line that names a workspace. */
  record Mention(Object workspace, String source) {}

  final List<Action> actions = new ArrayList<>();
  final List<Runnable> timers = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();
  final RustGarCompat rustGarCompat = new RustGarCompat();
  Settings settings = Settings.DEFAULTS;

  /** Gives the last warnings, and returns what is to be done once the config is in force. */
  List<Runnable> finish(Consumer<String> warnings, ConfigContext context, Set<String> modes) {
    List<String> names = settings.get(Setting.WORKSPACES);
    for (Mention mention : mentions) {
      if (!Workspaces.exists(names, mention.workspace)) {
        throw new ScriptFailure(
            mention.source
                + ": "
                + CommandException.notAmong("workspace", mention.workspace.toString(), names)
                    .reason());
      }
    }
    List<Runnable> steps = new ArrayList<>();
    for (Action action : Lists.filter(actions, each -> !each.bound)) {
      Command command = action.call.command();
      if (command == Command.EXEC || command == Command.EXEC_ONCE) {
        steps.add(() -> context.perform(action.call, action.source));
      } else {
        warnings.accept(
            action.source
                + ": gar."
                + command.word()
                + " does nothing while the config loads; give it to gar.bind, or call it in gar.on(\"startup\", ...)");
      }
    }
    steps.addAll(timers);
    actions.stream()
        .flatMap(action -> whyItWouldFail(action, modes).stream())
        .findFirst()
        .ifPresent(warnings);
    rustGarCompat.warning().ifPresent(warnings);
    return steps;
  }

  /** Why an action would be refused whenever it ran. */
  private Optional<String> whyItWouldFail(Action action, Set<String> modes) {
    List<String> names = settings.get(Setting.WORKSPACES);
    return action
        .call
        .find(Parameter.NUMBER)
        .filter(workspace -> !Workspaces.exists(names, workspace))
        .map(workspace -> CommandException.notAmong("workspace", workspace.toString(), names))
        .or(
            () ->
                Optional.of(action.call)
                    .filter(call -> call.command() == Command.MODE)
                    .map(call -> call.get(Parameter.NAME))
                    .filter(name -> !modes.contains(name))
                    .map(name -> CommandException.notAmong("mode", name, modes)))
        .map(failure -> action.source + ": " + failure.reason());
  }
}
