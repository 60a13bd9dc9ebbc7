package gar.launch;

import gar.api.BuiltInFiles;
import gar.collect.Lists;
import gar.os.ProcFs;
import gar.os.Shell;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program that outlasts a restart and a crash, as picom does. It runs under the script {@code
 * keeper.sh}, through which a later JVM finds it and goes on watching it. For one thread, which is
 * not the event loop's.
 */
public final class LastingProgram {
  private static final String KEEPER = "gar-keeper";
  private static final String STATUS_LINE = KEEPER + "-status ";

  /** The positions in a keeper's arguments, which begin with {@code sh -c SCRIPT}. */
  private static final int NAME_AT = 3;

  private static final int KEY_AT = 4;
  private static final int VERSION_AT = 5;
  private static final long ENDING_MILLIS = 2000;

  /** Hears how the program fares, on a thread that does nothing else. */
  interface Listener {
    void printed(String line);

    void ended(int status);
  }

  private record Run(ProcessHandle keeper, String version, Thread reader, AtomicBoolean isEnding) {}

  private final Shell shell;
  private final String key;
  private boolean mayBeInherited;
  private @Nullable Run run;

  /**
   * Makes the program known by a {@code key} that no other has on this machine.
   *
   * @param mayBeInherited whether an earlier JVM may have started it
   */
  LastingProgram(Shell shell, String key, boolean mayBeInherited) {
    this.shell = shell;
    this.key = key;
    this.mayBeInherited = mayBeInherited;
  }

  /** Begins to watch the program if an earlier JVM has left it running. */
  void adopt(Listener listener) {
    if (!mayBeInherited) {
      return;
    }
    mayBeInherited = false;
    ProcFs.find(
            words ->
                words.size() > VERSION_AT
                    && words.get(NAME_AT).equals(KEEPER)
                    && words.get(KEY_AT).equals(key))
        .forEach((pid, words) -> adopt(pid, words.get(VERSION_AT), listener));
  }

  /** Gives the {@code version} that the program was started with, if it still runs. */
  Optional<String> runningVersion() {
    return Optional.ofNullable(run)
        .filter(each -> each.reader.isAlive() && !each.isEnding.get())
        .map(Run::version);
  }

  /** Starts the program. The {@code version} changes whenever it would have to start anew. */
  void start(List<String> words, String version, Listener listener) throws IOException {
    List<String> keeper =
        List.of(
            "/bin/sh",
            "-c",
            BuiltInFiles.readResource("gar/launch/keeper.sh"),
            KEEPER,
            key,
            version);
    Process process =
        shell
            .program(Lists.concat(keeper, words))
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    watch(process.toHandle(), version, process.getInputStream(), listener);
  }

  /** Ends the program with its children, and waits for that. */
  void end() {
    if (run == null || !run.reader.isAlive()) {
      return;
    }
    run.isEnding.set(true);
    List<ProcessHandle> programs =
        run.keeper.children().flatMap(ProcessHandle::descendants).toList();
    programs.forEach(ProcessHandle::destroy);
    try {
      run.reader.join(ENDING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    programs.forEach(ProcessHandle::destroyForcibly);
    run = null;
  }

  /**
   * Kills the program and spares its children, which it would take along if it were only asked to
   * end.
   */
  void killAlone() {
    if (run != null) {
      run.isEnding.set(true);
      run.keeper
          .children()
          .flatMap(ProcessHandle::children)
          .forEach(ProcessHandle::destroyForcibly);
    }
    run = null;
  }

  /** The subshells of a keeper have its arguments too, but only the keeper leads its session. */
  private void adopt(int pid, String version, Listener listener) {
    Optional<ProcessHandle> keeper =
        ProcessHandle.of(pid).filter(found -> ProcFs.sessionOf(pid) == pid);
    try {
      if (keeper.isPresent()) {
        watch(keeper.get(), version, new FileInputStream("/proc/" + pid + "/fd/1"), listener);
      }
    } catch (IOException goneOrAnotherUsers) {
      // There is nothing to watch.
    }
  }

  private void watch(ProcessHandle keeper, String version, InputStream output, Listener listener) {
    AtomicBoolean isEnding = new AtomicBoolean();
    Consumer<String> lines =
        line -> {
          if (!line.matches(STATUS_LINE + "\\d{1,3}")) {
            listener.printed(line);
          } else if (!isEnding.getAndSet(true)) {
            listener.ended(Integer.parseInt(line.substring(STATUS_LINE.length())));
          }
        };
    Thread reader = new Thread(() -> ProgramReport.readLines(output, lines), "stderr");
    reader.setDaemon(true);
    reader.start();
    run = new Run(keeper, version, reader, isEnding);
  }
}
