package gar.ipc.server;

/** The events of i3's protocol, in the order of their numbers. */
public enum I3Event {
  WORKSPACE,
  OUTPUT,
  MODE,
  WINDOW,
  BARCONFIG_UPDATE,
  BINDING,
  SHUTDOWN,
  TICK;

  int type() {
    return Integer.MIN_VALUE | ordinal();
  }
}
