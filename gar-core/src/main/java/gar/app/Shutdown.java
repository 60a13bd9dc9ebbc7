package gar.app;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The wish that gar should end, which any thread may make. */
final class Shutdown {
  private final Runnable wakeUp;
  private volatile @Nullable ExitStatus status;

  Shutdown(Runnable wakeUp) {
    this.wakeUp = wakeUp;
  }

  /** Ends gar after the present turn of the event loop. */
  void request(ExitStatus how) {
    status = how;
    wakeUp.run();
  }

  Optional<ExitStatus> requested() {
    return Optional.ofNullable(status);
  }
}
