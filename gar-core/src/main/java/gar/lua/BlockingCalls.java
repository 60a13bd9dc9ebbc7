package gar.lua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Makes calls that may block on another thread, and waits no longer than the run has left. */
public record BlockingCalls(Watchdog watchdog) {
  private static final String HINT =
      "gar waits for this call, so start programs with gar.exec, or read their output with gar.capture";

  /** Something that may block. */
  public interface Blocking<T> {
    T call() throws IOException, InterruptedException;
  }

  /** A program that the call waits for is never ended, since it may be a locker or an editor. */
  <T> T await(Blocking<T> call) throws IOException {
    FutureTask<T> task = new FutureTask<>(call::call);
    Thread thread = new Thread(task, "lua-io");
    thread.setDaemon(true);
    thread.start();
    long start = System.nanoTime();
    try {
      return task.get(watchdog.nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } catch (TimeoutException | InterruptedException e) {

      // Interrupting a channel's reader waits for it, and so may block too.
      new Thread(thread::interrupt, "lua-io").start();
      throw watchdog.timeExceeded(HINT);
    } finally {
      watchdog.addBlocked(System.nanoTime() - start);
    }
  }

  /** Only a pipe or a device can keep a call waiting. */
  public <T> T awaitFile(Path file, Blocking<T> call) throws IOException {
    return awaitIf(!Files.isRegularFile(file) && Files.exists(file), call);
  }

  public <T> T awaitIf(boolean mayBlock, Blocking<T> call) throws IOException {
    try {
      return mayBlock ? await(call) : call.call();
    } catch (InterruptedException e) {
      throw watchdog.timeExceeded(HINT);
    }
  }

  /** What {@code os.execute} gives for a process, once it has ended. */
  public Varargs awaitExit(Process process) throws IOException {
    int status = await(process::waitFor);
    return LuaValue.varargsOf(
        status == 0 ? LuaValue.TRUE : LuaValue.NIL,
        LuaValue.valueOf("exit"),
        LuaValue.valueOf(status));
  }
}
