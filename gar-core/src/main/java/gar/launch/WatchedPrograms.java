package gar.launch;

import gar.os.Shell;
import java.util.concurrent.Executor;
import org.slf4j.Logger;

/**
 * Starts, watches, reports and ends every program that gar runs for itself. A program that fails is
 * named on the screen, with the last line of its standard error. There are two kinds:
 *
 * <ul>
 *   <li>A {@link BoundProgram}, such as a status command, talks to this JVM and ends with it.
 *   <li>A {@link LastingProgram}, such as picom, outlasts a restart and a crash.
 * </ul>
 */
public record WatchedPrograms(
    Shell shell, Login login, Executor loop, Problems problems, Logger log) {
  /**
   * Prepares a command line that may run many times. The {@code name} stands for it on the screen.
   */
  public BoundProgram bound(String name, String command) {
    return new BoundProgram(shell, command, new ProgramReport(name, problems, log));
  }

  /** Takes charge of the program that has a {@code role}, such as "compositor", in this login. */
  public LastingProgram lasting(String role) {
    return new LastingProgram(shell, login.token() + "/" + role, !login.isFirst());
  }

  ProgramReport report(String name) {
    return new ProgramReport(name, problems, log);
  }
}
