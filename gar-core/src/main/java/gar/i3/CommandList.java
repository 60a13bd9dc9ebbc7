package gar.i3;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.JsonValues;
import gar.command.Store;
import gar.model.State;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A line of i3's commands, chained by {@code ;} and {@code ,}. Parsing it changes nothing. */
public final class CommandList {
  private static final int MAX_COMMANDS = 100;

  /** A command, and the criteria that hold for it. */
  private record Statement(@Nullable Criteria criteria, CommandParser.ParsedCommand verb) {}

  private final List<Statement> statements = new ArrayList<>();
  private final String text;
  private @Nullable String fault;

  /** As in i3, the commands before a fault still run. */
  public CommandList(String text) {
    this.text = text;
    Tokenizer in = new Tokenizer(text);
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
    } catch (CommandException failure) {
      fault = failure.reason();
    }
  }

  /** Runs it, and gives a result for each command. {@code commands} carries out gar's own. */
  public Object run(Store store, Consumer<Call> commands) {
    List<Object> results = new ArrayList<>();
    Criteria chosenBy = null;
    List<WindowId> chosen = List.of();
    for (Statement statement : statements) {
      if (statement.criteria != null && statement.criteria != chosenBy) {
        chosenBy = statement.criteria;
        chosen = chosenBy.find(store.state());
      }
      State before = store.state();
      try {
        statement.verb.run(
            new CommandParser.Target(store, commands, statement.criteria == null ? null : chosen));
        results.add(JsonValues.object("success", true));
      } catch (CommandException failure) {
        store.update(before);
        results.add(JsonValues.object("success", false, "error", failure.reason()));
      }
    }
    if (fault != null) {
      results.add(
          JsonValues.object(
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

  private void add(@Nullable Criteria criteria, Tokenizer in) {
    if (statements.size() == MAX_COMMANDS) {
      throw new CommandException(
          "A message holds no more than the limit of " + MAX_COMMANDS + " commands");
    }
    CommandParser.ParsedCommand verb = CommandParser.parse(in);
    if (!in.isAtSeparator()) {
      throw new CommandException("gar does not know this part of the command: " + in.rest());
    }
    statements.add(new Statement(criteria, verb));
  }
}
