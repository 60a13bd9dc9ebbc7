package gar.bar;

import gar.config.BarModule;
import gar.os.TaskQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a built-in module again and again, at the whole multiples of its interval. */
final class PolledModule implements ModuleSource {
  private static final long BACKSTOP_MILLIS = 1000;

  private final BarModule module;
  private final Supplier<String> reading;
  private final TaskQueue loop;
  private final Consumer<ModuleOutput> output;
  private final Runnable backstop = this::refresh;
  private volatile @Nullable Thread thread;

  PolledModule(
      BarModule module, Supplier<String> reading, TaskQueue loop, Consumer<ModuleOutput> output) {
    this.module = module;
    this.reading = reading;
    this.loop = loop;
    this.output = output;
  }

  @Override
  public void run() throws InterruptedException {
    thread = Thread.currentThread();
    while (!Thread.interrupted()) {
      output.accept(new ModuleOutput.Text(reading.get()));
      sleep();
    }
    throw new InterruptedException();
  }

  @Override
  public boolean continueAs(BarModule next) {
    return false;
  }

  @Override
  public void refresh() {
    LockSupport.unpark(thread);
  }

  /**
   * The time and the battery wait by the wall clock, so they are right at once after a suspend. If
   * that clock is set back they would sleep too long, so a timer of the loop's stands behind it.
   */
  private void sleep() {
    long now = System.currentTimeMillis();
    long next = (now / module.millis() + 1) * module.millis();
    if (module.kind() == BarModule.Kind.DATETIME || module.kind() == BarModule.Kind.BATTERY) {
      loop.execute(
          () -> {
            loop.cancel(task -> task == backstop);
            loop.after(next - now + BACKSTOP_MILLIS, backstop);
          });
      LockSupport.parkUntil(next);
    } else {
      LockSupport.parkNanos((next - now + 1) * 1_000_000);
    }
  }
}
