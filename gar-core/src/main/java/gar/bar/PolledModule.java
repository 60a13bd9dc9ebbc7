package gar.bar;

import gar.config.BarModule;
import gar.os.Strftime;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Reads a built-in module again and again, on a thread of its own. */
record PolledModule(BarModule module, SystemFigures figures, Consumer<String> output)
    implements Runnable {
  /**
   * Runs until its thread is interrupted. It wakes by the wall clock, so it is right again at once
   * after a suspend.
   */
  @Override
  public void run() {
    for (String text = text(); !Thread.currentThread().isInterrupted(); text = text()) {
      output.accept(text);
      if (text.isEmpty() && module.kind() == BarModule.Kind.BATTERY) {
        return;
      }
      LockSupport.parkUntil((System.currentTimeMillis() / module.millis() + 1) * module.millis());
    }
  }

  /** Empty if the figures cannot be had. */
  String text() {
    try {
      return switch (module.kind()) {
        case DATETIME -> Strftime.format(module.text(), ZonedDateTime.now(ZoneId.systemDefault()));
        case BATTERY -> filledIn(figures.battery(module.subject()));
        case CPU -> filledIn(figures.cpu());
        case MEMORY -> filledIn(figures.memory());
        case DISK -> filledIn(figures.disk(module.subject()));
        case NETWORK -> filledIn(figures.network(module.subject()));
        case SCRIPT, STATUS, OTHER ->
            throw new IllegalStateException(module.name() + " is not polled");
      };
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return "";
    }
  }

  private String filledIn(Map<String, String> values) {
    String text = values.isEmpty() ? "" : module.text();
    for (Map.Entry<String, String> value : values.entrySet()) {
      text = text.replace("{" + value.getKey() + "}", value.getValue());
    }
    return text.strip();
  }
}
