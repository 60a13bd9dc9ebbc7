package gar.i3.config;

import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.config.Config;
import gar.i3.command.Criteria;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import java.util.List;
import java.util.Map;

/** i3's directives about windows and programs. */
final class WindowDirectives {
  static final List<String> NAMES =
      List.of(
          "for_window", "no_focus", "assign", "exec", "exec_always", "ipc_socket", "ipc-socket");

  /** Makes the path {@code $1}, in which a tilde stands for the home, lead to gar's i3 socket. */
  private static final String LINK_SOCKET =
      "case $1 in \\~/*) set -- \"$HOME/${1#*/}\";; esac; mkdir -p -- \"$(dirname -- \"$1\")\" && ln -sfn -- \"$I3SOCK\" \"$1\"";

  private WindowDirectives() {}

  /** Reads a directive with one of the {@link #NAMES}. */
  static GarCall read(Directive directive) {
    return switch (directive.name()) {
      case "for_window" ->
          GarCall.of(
              "for_window",
              criteria(directive),
              BindDirectives.soundCommands(directive.text(), directive.warn()));
      case "no_focus" -> {
        String criteria = criteria(directive);
        directive.endsLine();
        yield GarCall.of("rule", criteria, Map.of("focus", false));
      }
      case "assign" -> GarCall.of("rule", criteria(directive), destination(directive));
      case "exec" -> GarCall.of("exec_once", program(directive));
      case "exec_always" ->
          GarCall.of("on", Config.STARTUP, GarCall.of("exec", program(directive)));
      default ->
          GarCall.of(
              "on",
              Config.STARTUP,
              GarCall.of(
                  "exec",
                  List.of(
                      "sh",
                      "-c",
                      LINK_SOCKET,
                      "sh",
                      Parameter.COMMAND.type().parse("The socket's path", directive.text()))));
    };
  }

  private static String criteria(Directive directive) {
    int start = directive.in().position();
    Criteria.parse(directive.in());
    return directive.line().text().substring(start, directive.in().position()).strip();
  }

  private static Map<String, Object> destination(Directive directive) {
    Tokenizer in = directive.in();
    in.take('→');
    if (in.skip("output")) {
      return Map.of("monitor", RuleAction.MONITOR.type().parse("The output", in.word()));
    }
    in.skip("workspace");
    boolean byNumber = in.skip("number");
    String name = Parameter.WORKSPACE_NAME.type().parse("The workspace", directive.text());
    return Map.of("workspace", byNumber ? WorkspaceKey.numberIfPlain(name).toPlain() : name);
  }

  private static String program(Directive directive) {
    directive.in().skipStart("--no-startup-id");
    return Parameter.COMMAND.type().parse("The command", directive.text());
  }
}
