package gar.session;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;

/**
 * The {@code gar} command that has started this JVM, as {@code packaging/gar} describes it.
 *
 * @param pid zero if there is none that listens, as under gar 1.0.0's
 * @param why {@code first}, {@code restart}, or the {@code status} of a JVM that has died
 * @param afterCrashes whether the config and the saved state are to be left alone
 */
public record Supervisor(int pid, String why, boolean afterCrashes) {
  public static final List<String> VARIABLES =
      List.of("GAR_SUPERVISOR", "GAR_START", "GAR_FALLBACK");

  public static Supervisor of(Map<String, String> environment) {
    return new Supervisor(
        Integer.parseInt(environment.getOrDefault("GAR_SUPERVISOR", "0")),
        environment.getOrDefault("GAR_START", "first"),
        environment.containsKey("GAR_FALLBACK"));
  }

  /** Whether the last JVM still manages the screen, until this one is ready. */
  public boolean isRestart() {
    return why.equals("restart");
  }

  public boolean isRecovery() {
    return why.startsWith("status");
  }

  /** Says that this JVM manages the screen. */
  public void ready(Logger log) {
    signal("USR2", log);
  }

  void startSuccessor(Logger log) {
    signal("USR1", log);
  }

  /**
   * Runs an action if the {@code gar} command is killed, where the kernel will send no signal for
   * that.
   */
  public void whenKilled(Runnable action) {
    if (pid != 0 && Boolean.getBoolean("gar.watchParent")) {
      CompletableFuture<?> unused =
          ProcessHandle.of(pid)
              .map(ProcessHandle::onExit)
              .orElse(CompletableFuture.completedFuture(null))
              .thenRun(action);
    }
  }

  public void endLogin() {
    if (pid != 0) {
      ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy);
    }
  }

  private void signal(String name, Logger log) {
    try {
      if (pid != 0) {
        new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + pid).inheritIO().start();
      }
    } catch (IOException e) {
      log.error("cannot signal the gar command: " + e.getMessage());
    }
  }
}
