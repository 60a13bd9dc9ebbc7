package gar.config;

import gar.catalogue.Call;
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
  /** Carries out a call at once and gives its plain value, or throws a refusal. */
  public interface Runner {
    @Nullable Object run(Call call);
  }
}
