package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** Waiting for a condition, never for time. */
final class Conditions {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 30));

  /** Something that holds once it no longer throws. */
  interface Check {
    void run() throws Exception;
  }

  private Conditions() {}

  static void eventually(Check check) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        check.run();
        return;
      } catch (Exception | AssertionError notYet) {
        if (Instant.now().isAfter(deadline)) {
          throw new AssertionError(
              "still not so after " + PATIENCE.toSeconds() + " s: " + notYet.getMessage(), notYet);
        }
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  static <T> void eventually(Callable<T> read, T expected) {
    eventually(() -> assertThat(read.call()).isEqualTo(expected));
  }

  static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
