package gar.i3;

import gar.api.CommandException;
import gar.command.Store;
import gar.ipc.server.I3Message;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of i3's commands, chained by {@code ;} and {@code ,}. Parsing it changes nothing. */
public final class CommandList {
  private static final int MAX_COMMANDS = 100;

  /** A command, and the criteria that hold for it. */
  private record Statement(@Nullable Criteria criteria, CommandParser.ParsedCommand command) {}

  private record ParseError(
      boolean success, boolean parseError, String error, String input, String errorposition) {}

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

  /** Runs it, and gives a result for each command. Each is a transaction of its own. */
  public List<Object> run(Store store) {
    List<Object> results = new ArrayList<>();
    Criteria chosenBy = null;
    List<WindowId> chosen = List.of();
    for (Statement statement : statements) {
      if (statement.criteria != null && statement.criteria != chosenBy) {
        chosenBy = statement.criteria;
        chosen = chosenBy.find(store.state());
      }
      CommandParser.Target target =
          new CommandParser.Target(store, statement.criteria == null ? null : chosen);
      try {
        store.runTransaction(() -> statement.command.run(target));
        results.add(I3Message.SUCCESS);
      } catch (CommandException failure) {
        results.add(new I3Message.Failure(false, failure.reason()));
      }
    }
    if (fault != null) {
      results.add(
          new ParseError(false, true, fault, text.substring(0, Math.min(text.length(), 200)), ""));
    }
    return results;
  }

  private void add(@Nullable Criteria criteria, Tokenizer in) {
    if (statements.size() == MAX_COMMANDS) {
      throw new CommandException(
          "A message holds no more than the limit of " + MAX_COMMANDS + " commands");
    }
    CommandParser.ParsedCommand command = CommandParser.parse(in);
    if (!in.isAtSeparator()) {
      throw new CommandException("gar does not know this part of the command: " + in.rest());
    }
    statements.add(new Statement(criteria, command));
  }
}
