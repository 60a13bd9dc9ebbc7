package gar.login;

import static java.util.Objects.requireNonNullElse;

import gar.collect.Lists;
import gar.os.Capture;
import gar.os.Shell;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Decides whether gar leads the login, and if so tells the session bus and systemd of it. A gar
 * that is nested, or that runs inside another desktop, leaves all that to the desktop around it.
 */
public final class Leadership {
  /**
   * gar gives its programs this variable, with its display, so that a gar among them knows that it
   * is nested.
   */
  private static final String MARK = "GAR_DISPLAY";

  private static final String DESKTOP = "XDG_CURRENT_DESKTOP";
  private static final String TARGET = "gar-session.target";
  private static final int TIMEOUT_SECONDS = 2;

  private final Shell shell;
  private final String display;
  private final Predicate<String> isLiveServer;
  private final Logger log;
  private final @Nullable String ownDesktop;
  private volatile boolean leads;
  private volatile boolean hasSystemd;

  /**
   * The last word is systemd's, which is asked before the first program starts. {@code
   * isLiveServer} says whether an X server listens on a display.
   */
  public Leadership(Shell shell, Predicate<String> isLiveServer, Logger log) {
    this.shell = shell;
    this.isLiveServer = isLiveServer;
    this.log = log;
    display = requireNonNullElse(shell.variable("DISPLAY"), "");
    ownDesktop = shell.variable(DESKTOP);
    boolean isUnset = ownDesktop == null || ownDesktop.isEmpty();
    leads =
        (isUnset || (":" + ownDesktop + ":").toLowerCase(Locale.ROOT).contains(":gar:"))
            && requireNonNullElse(shell.variable(MARK), display).equals(display);
    shell.export(MARK, display);
    if (leads) {
      shell.export(DESKTOP, isUnset ? "gar" : ownDesktop);
      shell.beforeFirstProgram(this::announce);
    }
  }

  public boolean leads() {
    return leads;
  }

  /** Finds the address of the session bus. It never has one started, as libdbus would. */
  public Optional<String> sessionBus() {
    String folder = shell.variable("XDG_RUNTIME_DIR");
    return Optional.ofNullable(shell.variable("DBUS_SESSION_BUS_ADDRESS"))
        .or(
            () ->
                Optional.ofNullable(folder)
                    .filter(any -> new File(folder, "bus").exists())
                    .map(any -> "unix:path=" + folder + "/bus"))
        .filter(address -> address.startsWith("unix:"));
  }

  /** Stops the services of the graphical session, as the login ends. */
  public void resign() {
    if (leads && hasSystemd) {
      systemctl(List.of("--no-block", "stop", TARGET));
      systemctl(List.of("unset-environment", "DISPLAY", "XAUTHORITY", DESKTOP));
    }
  }

  private void announce() {
    Optional<String> environment =
        shell.has("systemctl") ? systemctl(List.of("show-environment")) : Optional.empty();
    if (environment.stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("DISPLAY="))
        .map(line -> line.substring("DISPLAY=".length()))
        .anyMatch(
            other -> !serverOf(other).equals(serverOf(display)) && isLiveServer.test(other))) {
      log.info("gar does not lead the login, since systemd has another display");
      leads = false;
      shell.export(DESKTOP, ownDesktop);
      return;
    }
    List<String> names =
        Lists.filter(
            List.of("DISPLAY", "XAUTHORITY", DESKTOP), name -> shell.variable(name) != null);
    if (sessionBus().isPresent()) {
      run(Lists.inserting(names, 0, "dbus-update-activation-environment"));
    }
    hasSystemd = environment.isPresent();
    if (hasSystemd) {
      systemctl(Lists.inserting(names, 0, "import-environment"));
      systemctl(List.of("--no-block", "start", TARGET));
    }
  }

  private static String serverOf(String name) {
    return name.replaceFirst("(:\\d+)\\.\\d+$", "$1");
  }

  private Optional<String> systemctl(List<String> arguments) {
    return run(Lists.concat(List.of("systemctl", "--user"), arguments));
  }

  /** A failure is no problem of the user's, since many logins have no bus or no systemd. */
  private Optional<String> run(List<String> words) {
    Capture result = Capture.within(TIMEOUT_SECONDS, shell.unprepared(words));
    if (result.status() != 0) {
      log.debug("{} has failed: {}", words, result.text());
    }
    return result.status() == 0 ? Optional.of(result.text()) : Optional.empty();
  }
}
