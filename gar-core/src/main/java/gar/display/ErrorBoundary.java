package gar.display;

import gar.api.CommandException;
import gar.os.Logging;
import gar.x11.DisplayException;
import java.util.concurrent.Executor;
import org.slf4j.Logger;

/** Runs the event loop's steps, so that one which fails is logged and gar goes on. */
public record ErrorBoundary(Logger log) implements Executor {
  @Override
  public void execute(Runnable step) {
    try {
      step.run();
    } catch (DisplayException lost) {
      throw lost;
    } catch (CommandException refused) {
      log.debug(refused.reason());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      log.error(Logging.BUG, fault);
    }
  }
}
