package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.awaitility.core.ThrowingRunnable;

/** Waiting for a condition, never for time. What is polled only looks: it does not act. */
final class Conditions {
  private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("timeout", 60));

  private Conditions() {}

  /** Polls on the test's own thread, since an X connection is for one thread. */
  static void eventually(ThrowingRunnable check) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .atMost(TIMEOUT)
        .ignoreExceptions()
        .untilAsserted(check);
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
