package gar.view;

import gar.api.JsonValues;
import gar.api.RuleAction;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.Manage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Why a window floats or sits where it does. */
final class Explanation {
  private Explanation() {}

  static Object of(State state, Client client) {
    Workspace workspace = state.workspaceOf(client.id());
    List<String> hints = new ArrayList<>(Manage.reasonsToFloat(client));
    String summary =
        (client.is(WindowState.FLOATING) ? "It floats " : "It is tiled ")
            + cause(client, hints)
            + ", on workspace "
            + workspace.name()
            + (client.ruleEffects().find(RuleAction.WORKSPACE).isPresent()
                    || client.ruleEffects().find(RuleAction.MONITOR).isPresent()
                ? "; a rule chose where it opened"
                : "");
    if (!client.hints().decorated()) {
      hints.add("it asks for no title bar");
    }
    if (!client.hints().takesInput()) {
      hints.add("it takes no keyboard input");
    }
    return JsonValues.object(
        "window",
        client.id().value(),
        "summary",
        summary,
        "rules",
        client.ruleEffects().sources(),
        "actions",
        new TreeMap<>(client.ruleEffects().actions()),
        "hints",
        hints);
  }

  private static String cause(Client client, List<String> reasonsToFloat) {
    Optional<Boolean> ruled = client.ruleEffects().find(RuleAction.FLOATING);
    if (ruled.orElse(!reasonsToFloat.isEmpty()) != client.is(WindowState.FLOATING)) {
      return "by a command";
    }
    return ruled.isPresent()
        ? "by a rule"
        : reasonsToFloat.isEmpty()
            ? "by default"
            : "because " + String.join(" and ", reasonsToFloat);
  }
}
