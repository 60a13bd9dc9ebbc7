package gar.view;

import gar.api.CommandException;
import gar.api.RuleAction;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Why a window floats or sits where it does. */
public record Explanation(
    int window,
    String summary,
    List<String> rules,
    Map<String, Object> actions,
    List<String> hints) {
  public static Explanation of(State state, Optional<Client> subject) {
    Client client =
        subject.orElseThrow(
            () -> new CommandException("No window has the focus; name one with --window"));
    Workspace workspace = state.workspaceOf(client.id());
    List<String> hints = new ArrayList<>(client.reasonsToFloat());
    String summary =
        (client.isFloating() ? "It floats " : "It is tiled ")
            + cause(client, hints)
            + ", on workspace "
            + workspace.name()
            + (client.rules().find(RuleAction.WORKSPACE).isPresent()
                    || client.rules().find(RuleAction.MONITOR).isPresent()
                ? "; a rule chose where it opened"
                : "");
    if (!client.hints().decorated()) {
      hints.add("it asks for no title bar");
    }
    if (!client.hints().takesInput()) {
      hints.add("it takes no keyboard input");
    }
    return new Explanation(
        client.id().value(),
        summary,
        client.rules().sources(),
        client.rules().actions().toPlain(),
        hints);
  }

  private static String cause(Client client, List<String> reasonsToFloat) {
    Optional<Boolean> ruled = client.rules().find(RuleAction.FLOATING);
    if (ruled.orElse(!reasonsToFloat.isEmpty()) != client.isFloating()) {
      return "by a command";
    }
    return ruled.isPresent()
        ? "by a rule"
        : reasonsToFloat.isEmpty()
            ? "by default"
            : "because " + String.join(" and ", reasonsToFloat);
  }
}
