package gar.command;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.Reply;
import gar.config.BoundAction;
import java.util.function.Consumer;

/**
 * Runs what a config has bound to keys, events and timers.
 *
 * @param failures hears why an action failed
 */
public record ActionRunner(Store store, Dispatcher commands, Consumer<String> failures) {
  /** Carries out one call, and gives its reply. */
  public interface Dispatcher {
    Reply dispatch(Call call);
  }

  /** Runs an action as one transaction. A callback gets the {@code data}. */
  public void run(BoundAction action, Reply data) {
    try {
      store.runTransaction(() -> action.run(commands::dispatch, data));
    } catch (CommandException failure) {
      if (!failure.isNothingToDo()) {
        failures.accept(failure.reason());
      }
    }
  }
}
