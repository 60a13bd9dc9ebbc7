package gar.bar;

import gar.config.BarModule;
import gar.os.LocalClock;
import gar.os.Shell;
import gar.os.Strftime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** Turns what the system says into the text of a built-in module. */
final class Readings {
  /** Gives the values for the placeholders of a format, or none if there is nothing to show. */
  private interface Figures {
    Map<String, String> read() throws IOException;
  }

  private Readings() {}

  /**
   * Makes the reader of a module, for one thread. A reading that fails is empty, and the next one
   * tries again.
   *
   * @param root the folder that has {@code proc} and {@code sys}
   */
  static Supplier<String> of(BarModule module, Path root, Shell shell) {
    SystemFigures system = new SystemFigures(root);
    return switch (module.kind()) {
      case DATETIME -> clock(module.text(), new LocalClock(shell::variable));
      case BATTERY -> filledIn(module, () -> Batteries.read(root, module.subject()));
      case CPU -> filledIn(module, system::cpu);
      case MEMORY -> filledIn(module, system::memory);
      case DISK -> filledIn(module, () -> system.disk(module.subject()));
      case NETWORK -> filledIn(module, new Network(root, module.subject(), System::nanoTime)::read);
      case SCRIPT, STATUS, OTHER ->
          throw new IllegalArgumentException(module.name() + " is not polled");
    };
  }

  private static Supplier<String> clock(String format, LocalClock clock) {
    return () -> Strftime.format(format, clock.now());
  }

  private static Supplier<String> filledIn(BarModule module, Figures figures) {
    return () -> {
      try {
        Map<String, String> values = figures.read();
        String text = values.isEmpty() ? "" : module.text();
        for (Map.Entry<String, String> value : values.entrySet()) {
          text = text.replace("{" + value.getKey() + "}", value.getValue());
        }
        return text.strip();
      } catch (IOException
          | UncheckedIOException
          | IllegalArgumentException
          | IndexOutOfBoundsException unreadable) {
        return "";
      }
    };
  }
}
