package gar.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The wish that this JVM should end, which any thread may make. */
public final class Shutdown {
  /** Why it ends, and so what it leaves. */
  public enum Reason {
    /** The login ends, or another manager takes over. The windows go back to the root. */
    EXIT(ExitStatus.DONE),
    /** The gar of another {@code gar} command waits to take the frames. */
    REPLACED(ExitStatus.DONE),
    /** The supervisor's next JVM waits to take the frames. */
    HAND_OVER(ExitStatus.RESTART),
    /** The frames wait for a JVM that has yet to start. */
    RESTART(ExitStatus.RESTART),
    /**
     * The frames wait for a JVM that has yet to start, and the supervisor counts the end as a
     * crash.
     */
    WAS_STOPPED(ExitStatus.CRASH);

    public final ExitStatus status;

    Reason(ExitStatus status) {
      this.status = status;
    }
  }

  private final Runnable wakeUp;
  private volatile @Nullable Reason reason;

  public Shutdown(Runnable wakeUp) {
    this.wakeUp = wakeUp;
  }

  /** Ends gar after the present turn of the event loop. A wish to exit stands. */
  public synchronized void request(Reason why) {
    reason = reason == Reason.EXIT ? reason : why;
    wakeUp.run();
  }

  public Optional<Reason> requested() {
    return Optional.ofNullable(reason);
  }
}
