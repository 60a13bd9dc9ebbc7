package gar.config;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import gar.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a key, an event or a timer does: some commands, or a function of the config's own. */
public sealed interface BoundAction {
  /** Runs it, or throws a {@link CommandException} that says where in the config it came from. */
  void run(Consumer<Call> commands, Reply data);

  /** Whether it is known to run a command, which a callback never is. */
  default boolean runs(Command command) {
    return this instanceof Calls known && Lists.any(known.calls, call -> call.command() == command);
  }

  /** Says whether it may run one of some commands, as any callback may. */
  default boolean mayRun(Set<Command> commands) {
    return !(this instanceof Calls known)
        || Lists.any(known.calls, call -> commands.contains(call.command()));
  }

  /** Commands, in order. The {@code source} is the {@code file:line} that named them. */
  record Calls(List<Call> calls, String source) implements BoundAction {
    /** The first call as a user would say it, or its text if it is in i3's words. */
    @Override
    public String toString() {
      Call first = calls.get(0);
      return first.command() == Command.I3 ? first.get(Parameter.I3_COMMAND) : first.toString();
    }

    @Override
    public void run(Consumer<Call> commands, Reply data) {
      try {
        calls.forEach(commands);
      } catch (CommandException failure) {
        throw failure.withReason(source + ": " + failure.reason());
      }
    }
  }

  /** A function, which gets an event's data. */
  record Callback(Consumer<Reply> function) implements BoundAction {
    @Override
    public void run(Consumer<Call> commands, Reply data) {
      function.accept(data);
    }
  }
}
