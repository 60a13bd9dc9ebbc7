package gar.i3.config;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.config.Config;
import gar.i3.command.Criteria;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** i3's directives about windows and programs. */
final class WindowDirectives {
  private WindowDirectives() {}

  /** Empty if the name is not one of these. */
  static Optional<GarCall> read(String name, Line line, Tokenizer in, Consumer<String> warn) {
    return Optional.ofNullable(
        switch (name) {
          case "for_window" ->
              GarCall.of(
                  "for_window",
                  criteria(line, in),
                  BindDirectives.soundCommands(in.restOfLine(), warn));
          case "no_focus" -> GarCall.of("rule", criteria(line, in), Map.of("focus", false));
          case "assign" -> GarCall.of("rule", criteria(line, in), destination(in));
          case "exec" -> GarCall.of("exec_once", program(in));
          case "exec_always" -> GarCall.of("on", Config.STARTUP, GarCall.of("exec", program(in)));
          default -> null;
        });
  }

  private static String criteria(Line line, Tokenizer in) {
    int start = in.position();
    Criteria.parse(in);
    return line.text().substring(start, in.position()).strip();
  }

  private static Map<String, Object> destination(Tokenizer in) {
    in.take('→');
    if (in.skip("output")) {
      if (in.skip("left", "right", "up", "down")) {
        throw new CommandException("gar assigns windows to outputs by name, and not by direction");
      }
      return Map.of("monitor", RuleAction.MONITOR.type().parse("The output", in.word()));
    }
    in.skip("workspace");
    boolean byNumber = in.skip("number");
    String name = Parameter.WORKSPACE_NAME.type().parse("The workspace", in.restOfLine());
    return Map.of("workspace", byNumber ? WorkspaceKey.numberIfPlain(name).toPlain() : name);
  }

  private static String program(Tokenizer in) {
    in.skip("--no-startup-id");
    return Parameter.COMMAND.type().parse("The command", in.restOfLine());
  }
}
