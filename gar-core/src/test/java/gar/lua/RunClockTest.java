package gar.lua;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunClockTest {
  private static final long MILLI = 1_000_000;

  private long wall;
  private long cpu = 7000 * MILLI;
  private int kernelAsked;
  private final RunClock clock =
      new RunClock(
          () -> wall,
          () -> {
            kernelAsked++;
            return cpu;
          });

  @Test
  void shortRunNeverAsksTheKernel() {
    pass(4, 4);
    assertThat(kernelAsked).isZero();
  }

  @Test
  void timeWithoutAProcessorDoesNotCount() {
    pass(3000, 1);
    assertThat(pass(9000, 100)).isEqualTo(105);
  }

  @Test
  void processorTimeAndBlockingCallsAddUp() {
    pass(5, 5);
    clock.addBlocked(600 * MILLI);
    assertThat(pass(1000, 400)).isEqualTo(1005);
  }

  @Test
  void coroutineCountsFromItsOwnThreadsStart() throws InterruptedException {
    cpu = 0;
    Thread coroutine = new Thread(() -> pass(900, 300));
    coroutine.start();
    coroutine.join();
    assertThat(pass(0, 0)).isEqualTo(300);
  }

  private long pass(long wallMillis, long cpuMillis) {
    wall += wallMillis * MILLI;
    cpu += cpuMillis * MILLI;
    return clock.usedNanos() / MILLI;
  }
}
