package gar.i3.command;

import gar.api.CommandException;
import gar.ipc.server.I3Message;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line of i3's commands, chained by {@code ;} and {@code ,}. Parsing it changes nothing. */
public final class CommandList {
  private static final int MAX_COMMANDS = 1000;
  private static final int MAX_ECHO = 1000;

  /** A command, and the criteria that hold for it. The first chain ends at the first semicolon. */
  private record Statement(
      @Nullable Criteria criteria, Target.ParsedCommand command, boolean isInFirstChain) {}

  private record ParseError(
      boolean success, boolean parseError, String error, String input, String errorposition) {}

  private final List<Statement> statements = new ArrayList<>();
  private final String text;
  private @Nullable String fault;
  private int faultAt;
  private int parsedLength;
  private boolean isInFirstChain = true;
  private boolean isRemark;

  /** As in i3, the commands before a fault still run. */
  public CommandList(String text) {
    this.text = text;
    Tokenizer in = new Tokenizer(text);
    Criteria criteria = null;
    try {
      while (!in.isDone()) {
        if (in.take(';') || in.take('\n')) {
          criteria = null;
          isInFirstChain = false;
        } else if (in.take('[')) {
          criteria = new Criteria(in);
          add(criteria, in);
        } else if (!in.take(',')) {
          // As in i3, a command may follow another with no comma between them.
          isRemark =
              parsedLength > 0
                  && (in.peekLine().startsWith("#")
                      || text.substring(parsedLength, in.position()).isBlank());
          add(criteria, in);
          isRemark = false;
        }
      }
    } catch (CommandException failure) {
      fault = failure.reason();
      faultAt = in.position();
    }
  }

  /** Why the line cannot be parsed to its end. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /**
   * Gives the fault unless it lies in a comment, or in stray words just after a command. Configs
   * have both, and i3 passes over them.
   */
  public Optional<String> mistake() {
    return fault().filter(any -> !isRemark || statements.size() == MAX_COMMANDS);
  }

  /** The text of the commands before any fault. */
  public String parsedPrefix() {
    return text.substring(0, parsedLength).strip();
  }

  /** Whether it is one command, with no criteria. */
  public boolean isSimple() {
    return statements.size() == 1 && statements.get(0).criteria == null;
  }

  /**
   * Runs the line, and gives a result for each command. Each command is a transaction of its own.
   */
  public List<Object> run(I3Context context) {
    return run(context, null);
  }

  /**
   * Runs the line as {@code for_window} does, with a window in the place of criteria before the
   * first command.
   */
  public void runFor(I3Context context, WindowId window) {
    run(
        context,
        List.of(new Criteria.Con(context.store().state().workspaceOf(window).id(), window)));
  }

  private List<Object> run(I3Context context, @Nullable List<Criteria.Con> first) {
    List<Object> results = new ArrayList<>();
    Criteria chosenBy = null;
    List<Criteria.Con> chosen = List.of();
    for (Statement statement : statements) {
      if (statement.criteria != null && statement.criteria != chosenBy) {
        chosenBy = statement.criteria;
        chosen = chosenBy.find(context.store().state());
      }
      Target target =
          new Target(
              context,
              statement.criteria != null ? chosen : statement.isInFirstChain ? first : null);
      try {
        context.store().runTransaction(() -> statement.command.run(target));
        results.add(I3Message.SUCCESS);
      } catch (CommandException failure) {
        results.add(new I3Message.Failure(false, failure.reason()));
      }
    }
    if (fault != null) {
      String input = text.substring(0, Math.min(text.length(), MAX_ECHO));
      int good = Math.min(faultAt, input.length());
      results.add(
          new ParseError(
              false, true, fault, input, " ".repeat(good) + "^".repeat(input.length() - good)));
    }
    return results;
  }

  /** As in i3, empty criteria are as none. */
  private void add(@Nullable Criteria criteria, Tokenizer in) {
    if (statements.size() == MAX_COMMANDS) {
      throw new CommandException(
          "A message holds no more than the limit of " + MAX_COMMANDS + " commands");
    }
    Target.ParsedCommand command = CommandParser.parse(in);
    statements.add(
        new Statement(
            criteria == null || criteria.isEmpty() ? null : criteria, command, isInFirstChain));
    parsedLength = in.position();
  }
}
