package gar.dbus;

import gar.api.PowerAction;

/** Asks systemd-logind or elogind to suspend, restart or shut down the machine. */
public final class Logind {
  private static final Bus.Target MANAGER =
      new Bus.Target(
          "org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager");

  /** logind may have the user asked for a password first. */
  private static final long TIMEOUT_MILLIS = 120_000;

  private Logind() {}

  /** Waits for logind's answer, and throws a {@link CommandException} if that is a no. */
  public static void request(String systemBus, PowerAction action) {
    try (Bus bus = Bus.connect(systemBus, () -> {})) {
      bus.call(
          TIMEOUT_MILLIS,
          MANAGER,
          switch (action) {
            case SUSPEND -> "Suspend";
            case RESTART -> "Reboot";
            case SHUT_DOWN -> "PowerOff";
            case LOCK, LOG_OUT ->
                throw new IllegalArgumentException(action + " is not logind's to do");
          },
          "b",
          true);
    }
  }

  /**
   * Throws a {@link CommandException} unless logind is there, so that no window is closed in vain.
   */
  public static void require(String systemBus) {
    try (Bus bus = Bus.connect(systemBus, () -> {})) {
      bus.call(MANAGER.as("org.freedesktop.DBus.Peer"), "Ping", "");
    }
  }
}
