package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.Waiting;
import gar.os.Capture;
import gar.os.Shell;
import gar.os.TaskQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.helpers.NOPLogger;

/** Runs real programs in a folder of their own, with no X server. */
public final class TestPrograms implements Login, AutoCloseable {
  public final TaskQueue loop = new TaskQueue(() -> {});
  public final List<String> problems = new CopyOnWriteArrayList<>();
  public final Shell shell = new Shell(System.getenv());
  public final WatchedPrograms watched =
      new WatchedPrograms(
          shell,
          this,
          loop,
          (heading, text) -> problems.add(heading + ": " + text),
          NOPLogger.NOP_LOGGER);
  final Path home;
  boolean first = true;
  boolean hasCompositor;
  private final Set<String> started = new HashSet<>();

  public TestPrograms(Path home) {
    this.home = home;
    shell.export("HOME", home.toString());
    shell.export("XDG_CONFIG_HOME", null);
    shell.export("XDG_CONFIG_DIRS", home + "/etc");
    shell.export("PATH", home + ":" + System.getenv("PATH"));
  }

  /** Takes turns of the event loop until something holds. */
  public void await(Callable<Boolean> condition) {
    Waiting.until(
        () -> {
          loop.runDue(loop.tasksWaiting(), Runnable::run);
          return condition.call();
        });
  }

  public List<String> lines(String file) throws IOException {
    return Files.exists(home.resolve(file)) ? Files.readAllLines(home.resolve(file)) : List.of();
  }

  /** Waits for a program to add the id of a process as the line {@code index} of a file. */
  public int pid(String file, int index) throws IOException {
    await(() -> lines(file).size() > index);
    return Integer.parseInt(lines(file).get(index));
  }

  /** Gives the letter for a process's state; a process that has ended has Z, reaped or not. */
  public static String stateOf(int pid) {
    try {
      String stat = Files.readString(Path.of("/proc/" + pid + "/stat"));
      return stat.substring(stat.lastIndexOf(')') + 2, stat.lastIndexOf(')') + 3);
    } catch (IOException gone) {
      return "Z";
    }
  }

  public void awaitEnd(int pid) {
    await(() -> stateOf(pid).equals("Z"));
  }

  public void install(String name, String script) throws IOException {
    Files.writeString(home.resolve(name + ".text"), "#!/bin/sh\n" + script + "\n");
    // A copy by another process, since a file that any fork of this JVM has open cannot be run.
    assertThat(Capture.of(shell.command("cd; install " + name + ".text " + name)).status())
        .isZero();
  }

  @Override
  public String token() {
    return home.toString();
  }

  @Override
  public boolean isFirst() {
    return first;
  }

  @Override
  public boolean noteStarted(String command) {
    return started.add(command);
  }

  @Override
  public void forgetStarted(String command) {
    started.remove(command);
  }

  @Override
  public boolean hasCompositor() {
    return hasCompositor;
  }

  /**
   * Ends the processes that have this home, which only this test can have started. One may fork as
   * it is being ended, so this looks again until none is left.
   */
  @Override
  public void close() {
    Waiting.until(
        () -> {
          List<ProcessHandle> left =
              ProcessHandle.allProcesses().filter(this::hasThisHome).toList();
          left.forEach(ProcessHandle::destroyForcibly);
          return left.isEmpty();
        });
  }

  private boolean hasThisHome(ProcessHandle process) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ")), UTF_8)
          .contains("HOME=" + home + "\0");
    } catch (IOException notOurs) {
      return false;
    }
  }

  @Override
  public List<String> started() {
    return List.copyOf(started);
  }
}
