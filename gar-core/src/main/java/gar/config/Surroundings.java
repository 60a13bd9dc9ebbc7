package gar.config;

import gar.catalogue.Call;
import gar.catalogue.Refusal;
import gar.command.Desk;
import gar.host.Agenda;
import gar.host.Log;
import gar.host.Shell;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a config acts on.
 *
 * @param failures hears why a callback failed
 */
public record Surroundings(
    Desk desk, Runner commands, Agenda agenda, Shell shell, Log log, Consumer<String> failures) {
  /**
   * Carries out a call that no Lua is waiting for. A refusal is reported, with where it came from.
   */
  void perform(Call call, String source) {
    try {
      commands.run(call);
    } catch (Refusal refusal) {
      failures.accept(source + ": " + refusal.reason());
    }
  }

  /** Carries out a call at once and gives its plain value, or throws a refusal. */
  public interface Runner {
    @Nullable Object run(Call call);
  }
}
