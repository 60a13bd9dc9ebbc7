package gar.i3;

import gar.catalogue.Call;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.command.Desk;
import gar.model.State;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A line of i3's commands, chained by {@code ;} and {@code ,}. Parsing it changes nothing. */
public final class I3Script {
  private static final int MOST_COMMANDS = 100;

  /** A command, and the criteria that hold for it. */
  private record Statement(@Nullable Criteria criteria, Verbs.Verb verb) {}

  private final List<Statement> statements = new ArrayList<>();
  private final String text;
  private @Nullable String fault;

  /** As in i3, the commands before a fault still run. */
  public I3Script(String text) {
    this.text = text;
    Scanner in = new Scanner(text);
    Criteria criteria = null;
    try {
      while (!in.isDone()) {
        if (in.take(';') || in.take('\n')) {
          criteria = null;
        } else if (in.take('[')) {
          criteria = new Criteria(in);
          add(criteria, in);
        } else if (!in.take(',')) {
          add(criteria, in);
        }
      }
    } catch (Refusal refusal) {
      fault = refusal.reason();
    }
  }

  /** Runs it, and gives a result for each command. {@code commands} carries out gar's own. */
  public Object run(Desk desk, Consumer<Call> commands) {
    List<Object> results = new ArrayList<>();
    Criteria chosenBy = null;
    List<WindowId> chosen = List.of();
    for (Statement statement : statements) {
      if (statement.criteria != null && statement.criteria != chosenBy) {
        chosenBy = statement.criteria;
        chosen = chosenBy.find(desk.state());
      }
      State before = desk.state();
      try {
        statement.verb.run(
            new Verbs.Target(desk, commands, statement.criteria == null ? null : chosen));
        results.add(Plain.object("success", true));
      } catch (Refusal refusal) {
        desk.update(before);
        results.add(Plain.object("success", false, "error", refusal.reason()));
      }
    }
    if (fault != null) {
      results.add(
          Plain.object(
              "success",
              false,
              "parse_error",
              true,
              "error",
              fault,
              "input",
              text.substring(0, Math.min(text.length(), 200)),
              "errorposition",
              ""));
    }
    return results;
  }

  private void add(@Nullable Criteria criteria, Scanner in) {
    if (statements.size() == MOST_COMMANDS) {
      throw new Refusal("A message holds no more than the limit of " + MOST_COMMANDS + " commands");
    }
    Verbs.Verb verb = Verbs.parse(in);
    if (!in.isAtSeparator()) {
      throw new Refusal("gar does not know this part of the command: " + in.rest());
    }
    statements.add(new Statement(criteria, verb));
  }
}
