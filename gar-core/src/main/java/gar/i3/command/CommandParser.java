package gar.i3.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Program;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.i3.I3Bars;
import gar.i3.I3Workspaces;
import gar.i3.command.Target.ParsedCommand;
import gar.model.InputState;
import gar.model.State;
import gar.model.Workspace;
import java.util.Collections;
import java.util.List;

/** Leads from each of i3's commands to what it means in gar. */
final class CommandParser {
  private static final List<String> KNOWN =
      List.of(
          ("append_layout bar border exec exit floating focus fullscreen gaps kill layout mark mode move nop reload rename resize restart "
                  + "scratchpad split sticky swap title_format title_window_icon unmark workspace")
              .split(" ", -1));

  private CommandParser() {}

  static ParsedCommand parse(Tokenizer in) {
    String name = in.takeStart(KNOWN.toArray(String[]::new));
    return switch (name) {
      case "append_layout" -> {
        String file = in.requireRest("a file");
        yield target -> target.call(Call.to(Command.APPEND_LAYOUT).with(Parameter.FILE, file));
      }
      case "bar" -> bar(in);
      case "border" -> WindowCommands.border(in);
      case "exec" -> {
        in.skipStart("--no-startup-id");
        Program program = new Program.Line(in.requireRest("a command"));
        // As in i3, the program starts once for each window that matches.
        yield target ->
            Collections.nCopies(target.chosen() == null ? 1 : target.chosen().size(), program)
                .forEach(each -> target.call(Call.to(Command.EXEC).with(Parameter.PROGRAM, each)));
      }
      case "exit" -> target -> target.call(Call.to(Command.EXIT));
      case "reload", "restart" ->
          target -> {
            target.call(Call.to(Command.MODE).with(Parameter.MODE, InputState.DEFAULT_MODE));
            target.call(Call.to(Command.named(name)));
          };
      case "floating" -> WindowCommands.floating(in);
      case "focus" -> FocusCommands.focus(in);
      case "fullscreen" -> WindowCommands.fullscreen(in);
      case "gaps" -> ResizeCommands.gaps(in);
      case "kill" -> WindowCommands.kill(in);
      case "layout" -> WindowCommands.layout(in);
      case "mark" -> WindowCommands.mark(in);
      case "mode" -> {
        String mode = in.requireRest("a mode");
        yield target -> target.call(Call.to(Command.MODE).with(Parameter.MODE, mode));
      }
      case "move" -> MoveCommands.move(in);
      case "nop" -> {
        in.rest();
        yield target -> {};
      }
      case "rename" -> rename(in);
      case "resize" -> ResizeCommands.resize(in);
      case "scratchpad" -> {
        in.require("show");
        yield FocusCommands::showScratchpad;
      }
      case "split" -> WindowCommands.split(in);
      case "sticky" -> WindowCommands.sticky(in);
      case "swap" -> MoveCommands.swap(in);
      case "title_format" -> WindowCommands.titleFormat(in);
      case "title_window_icon" -> WindowCommands.titleIcon(in);
      case "unmark" -> WindowCommands.unmark(in);
      case "workspace" -> FocusCommands.workspace(in);
      default -> unsupported(in);
    };
  }

  private static ParsedCommand unsupported(Tokenizer in) {
    String name = in.takeStart("shmlog", "debuglog", "open");
    if (name.isEmpty()) {
      throw CommandException.notAmong("i3 command", in.peekWord(), KNOWN);
    }
    if (!name.equals("open")) {
      in.rest();
    }
    return target -> {
      throw new CommandException("gar has no counterpart for i3's " + name);
    };
  }

  private static ParsedCommand rename(Tokenizer in) {
    in.require("workspace");
    boolean isFocused = in.skip("to");
    // A workspace may be called "to".
    boolean isCalledTo = isFocused && in.peekLine().matches("(?i)to\\s+[^;,].*");
    String old = isCalledTo ? "to" : isFocused ? "" : in.word();
    if (!isFocused || isCalledTo) {
      in.require("to");
    }
    String name = in.requireRest("a name");
    return target -> {
      State state = target.state();
      Workspace workspace =
          old.isEmpty()
              ? state.current()
              : I3Workspaces.named(state, old)
                  .orElseThrow(
                      () -> new CommandException("Old workspace \"" + old + "\" not found"));
      if (name.startsWith("__")
          || I3Workspaces.named(state, name).filter(other -> !other.is(workspace)).isPresent()) {
        throw new CommandException(
            "New workspace \"" + name + "\" already exists, or begins with __");
      }
      target.call(
          Call.to(Command.RENAME_WORKSPACE)
              .with(Parameter.WORKSPACE_NAME, name)
              .with(Parameter.WHICH_NUMBER, new WorkspaceKey.Named(workspace.name())));
    };
  }

  private static ParsedCommand bar(Tokenizer in) {
    String field = in.require("mode", "hidden_state");
    String value =
        field.equals("mode")
            ? in.require("dock", "hide", "invisible", "toggle")
            : in.require("hide", "show", "toggle");
    String id = in.rest();
    return target -> {
      I3Bars bars = target.context().bars();
      bars.change(id, field, value);
      if (target.state().settings().bar() != null) {
        bars.ownBarAfter(id, field, value, target.state().get(Setting.BAR_HIDDEN))
            .forEach(
                (setting, wanted) ->
                    target.call(
                        Call.to(Command.SET)
                            .with(Parameter.KEY, setting.name())
                            .with(Parameter.VALUE, wanted)));
      }
    };
  }
}
