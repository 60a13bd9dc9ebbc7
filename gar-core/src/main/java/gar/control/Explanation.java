package gar.control;

import gar.catalogue.Plain;
import gar.catalogue.RuleAction;
import gar.command.Opening;
import gar.model.Client;
import gar.model.Flag;
import gar.model.State;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Why a window floats or sits where it does. */
final class Explanation {
  private Explanation() {}

  static Object of(State state, Client client) {
    Workspace workspace = state.workspaceOf(client.id());
    List<String> hints = new ArrayList<>(Opening.reasonsToFloat(client));
    String summary =
        (client.is(Flag.FLOATING) ? "It floats " : "It is tiled ")
            + cause(client, hints)
            + ", on workspace "
            + workspace.name()
            + (client.verdict().find(RuleAction.WORKSPACE).isPresent()
                    || client.verdict().find(RuleAction.MONITOR).isPresent()
                ? "; a rule chose where it opened"
                : "");
    if (!client.hints().decorated()) {
      hints.add("it asks for no title bar");
    }
    if (!client.hints().takesInput()) {
      hints.add("it takes no keyboard input");
    }
    return Plain.object(
        "window",
        client.id().value(),
        "summary",
        summary,
        "rules",
        client.verdict().sources(),
        "actions",
        new TreeMap<>(client.verdict().actions()),
        "hints",
        hints);
  }

  private static String cause(Client client, List<String> reasonsToFloat) {
    Optional<Boolean> ruled = client.verdict().find(RuleAction.FLOATING);
    if (ruled.orElse(!reasonsToFloat.isEmpty()) != client.is(Flag.FLOATING)) {
      return "by a command";
    }
    return ruled.isPresent()
        ? "by a rule"
        : reasonsToFloat.isEmpty()
            ? "by default"
            : "because " + String.join(" and ", reasonsToFloat);
  }
}
