package gar.config.lua;

import gar.api.Call;
import gar.api.CommandException;
import gar.command.Store;
import gar.os.Log;
import gar.os.Shell;
import gar.os.TaskQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a config acts on.
 *
 * @param failures hears why a callback failed
 */
public record ConfigContext(
    Store store,
    Runner commands,
    TaskQueue taskQueue,
    Shell shell,
    Log log,
    Consumer<String> failures) {
  /**
   * Carries out a call that no Lua is waiting for. A refusal is reported, with where it came from.
   */
  void perform(Call call, String source) {
    try {
      commands.run(call);
    } catch (CommandException failure) {
      failures.accept(source + ": " + failure.reason());
    }
  }

  /** Carries out a call at once and gives its plain value, or throws a refusal. */
  public interface Runner {
    @Nullable Object run(Call call);
  }
}
