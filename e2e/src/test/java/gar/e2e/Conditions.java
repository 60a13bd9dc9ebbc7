package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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

  /** Waits until there is a value, and gives the first that is seen. */
  static <T> T awaited(Supplier<Optional<T>> read) {
    List<T> seen = new ArrayList<>();
    eventually(() -> seen.add(read.get().orElseThrow(AssertionError::new)));
    return seen.get(0);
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
