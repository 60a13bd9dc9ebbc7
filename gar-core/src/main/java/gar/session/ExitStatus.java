package gar.session;

/** How the JVM ends. The supervisor acts on the status, and takes any other for a crash. */
public enum ExitStatus {
  DONE(0),
  REFUSED(1),
  WRONG_USAGE(2),
  CRASH(70),
  RESTART(75);

  public final int status;

  ExitStatus(int status) {
    this.status = status;
  }
}
