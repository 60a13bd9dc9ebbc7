package gar.api;

/** What the power menu offers, in its order. */
public enum PowerAction {
  LOCK("Lock"),
  SUSPEND("Suspend"),
  LOG_OUT("Log out"),
  RESTART("Restart"),
  SHUT_DOWN("Shut down");

  public final String label;

  PowerAction(String label) {
    this.label = label;
  }

  /** Says whether it acts on the whole machine, and not only on gar's own screen. */
  public boolean needsLogind() {
    return this != LOCK && this != LOG_OUT;
  }
}
