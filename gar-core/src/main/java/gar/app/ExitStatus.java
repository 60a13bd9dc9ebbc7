package gar.app;

/** How the JVM ends. The supervisor acts on the status, and takes any other for a crash. */
enum ExitStatus {
  DONE(0),
  REFUSED(1),
  WRONG_USAGE(2),
  CRASH(70),
  RESTART(75);

  final int status;

  ExitStatus(int status) {
    this.status = status;
  }
}
