package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Autostart, leaving and coming back, with python3-dbusmock in the place of logind. */
class LoginTest extends E2eTest {
  private void startLogind() {
    session.startBus("system-bus");
    session.spawn(
        "/usr/bin/python3",
        "-m",
        "dbusmock",
        "--system",
        "--logfile",
        "logind.log",
        "org.freedesktop.login1",
        "/org/freedesktop/login1",
        "org.freedesktop.login1.Manager");
    eventually(
        () ->
            assertThat(
                    session
                        .run(
                            "dbus-send",
                            "--system",
                            "--print-reply",
                            "--dest=org.freedesktop.DBus",
                            "/",
                            "org.freedesktop.DBus.ListNames")
                        .out())
                .contains("login1"));
    for (String method : List.of("Suspend", "Reboot", "PowerOff")) {
      session.output(
          "dbus-send",
          "--system",
          "--print-reply",
          "--dest=org.freedesktop.login1",
          "/org/freedesktop/login1",
          "org.freedesktop.DBus.Mock.AddMethod",
          "string:",
          "string:" + method,
          "string:b",
          "string:",
          "string:");
    }
  }

  /** Opens a window that can be asked to close, and does not. */
  private Window openUnsaved() {
    return show(
        app.set(
            app.setText(app.create("Editor"), "_NET_WM_NAME", "Unsaved"),
            "WM_PROTOCOLS",
            "ATOM",
            "WM_DELETE_WINDOW"));
  }

  @Test
  void autostartEntryRunsOnceALoginAndKnowsTheDesktop() {
    session.write(
        "xdg/autostart/a.desktop",
        "[Desktop Entry]\nType=Application\nName=A\nOnlyShowIn=gar;\nExec=sh note");
    session.write("note", "echo $XDG_CURRENT_DESKTOP >>ran");
    start();
    eventually(() -> session.read("ran"), "gar\n");
    restart();
    run("exec", "command", "xterm");
    awaitClients(1);
    assertThat(session.read("ran")).isEqualTo("gar\n");
  }

  @Test
  void logoutNamesAWindowThatStaysAndEscapeCallsItOff() {
    start();
    Window window = openUnsaved();
    run("logout");
    eventually(() -> assertThat(notices()).contains("Unsaved", "Log out anyway"));
    assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1);
    assertThat(app.focus()).isEqualTo(window);
    user.press("Escape");
    assertThat(notices()).isEmpty();
    assertThat(gar.isAlive()).isTrue();
  }

  @Test
  void machineIsShutDownOnlyOnceTheWindowsHaveClosed() {
    startLogind();
    start();
    Window window = openUnsaved();
    user.press("super+shift+Escape");
    click("pick", "Shut down", 1);
    eventually(() -> assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1));
    assertThat(session.read("logind.log")).doesNotContain("PowerOff");
    app.x.send(new DestroyWindow(window));
    app.x.sync();
    assertThat(Session.statusOf(gar)).isZero();
    assertThat(session.read("logind.log")).contains("PowerOff");
  }

  @Test
  void suspendLocksFirstEvenWithoutXssLock() {
    startLogind();
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("xss-lock"));
    start("gar.set('lock_before_suspend', true) gar.set('locker', 'touch locked')");
    run("power_menu", "action", "suspend");
    eventually(() -> assertThat(session.read("logind.log")).contains("Suspend"));
    assertThat(session.home.resolve("locked")).exists();
  }

  @Test
  void suspendLocksFirstWhenXssLockHasEnded() {
    startLogind();
    session.write("bin/xss-lock", "#!/bin/sh\necho no session >&2; exit 1");
    session.output("chmod", "+x", "bin/xss-lock");
    session.environment.merge("PATH", session.home + "/bin:", (path, first) -> first + path);
    start("gar.set('lock_before_suspend', true) gar.set('locker', 'touch locked')");
    eventually(() -> assertThat(notices()).contains("no session"));

    run("power_menu", "action", "suspend");

    eventually(() -> assertThat(session.read("logind.log")).contains("Suspend"));
    assertThat(session.home.resolve("locked")).exists();
  }

  @Test
  void windowThatTheUserStartsTakesNoPlaceOfTheSession() {
    start("gar.bind('mod+F5', gar.exec('[ -e away ] || xterm -class One'))");
    user.press("super+3", "super+F5");
    awaitClients(1);
    ipc.call("logout");
    Session.statusOf(gar);
    session.write("away", "");
    launch();
    run("restore_session");
    user.press("super+5");

    run("exec", "command", "xterm -class One");

    assertThat(app.get(awaitClients(1), "_NET_WM_DESKTOP")).containsExactly(4);
  }

  @Test
  void withoutLogindNoWindowIsClosedInVain() {
    start();
    openUnsaved();
    run("power_menu", "action", "restart");
    eventually(() -> assertThat(notices()).contains("Restart has failed", "logind"));
    assertThat(app.protocolMessages("WM_DELETE_WINDOW")).isEmpty();
  }

  @Test
  void lockThatFailsSaysSo() {
    start("gar.set('locker', 'echo no keyboard >&2; exit 1')");
    user.press("super+Escape");
    eventually(() -> assertThat(notices()).contains("not locked", "no keyboard"));
  }

  @Test
  void sessionBringsBackWhatKeysStartedAndNothingFromTheSocket() {
    start(
        "gar.bind('mod+F5', gar.exec('xterm -class One')) gar.bind('mod+F6', gar.exec('xterm -class Two'))");
    user.press("super+3", "super+F5");
    awaitClients(1);
    user.press("super+F6");
    awaitClients(2);
    run("resize", "direction", "left", "amount", 0.2);
    Map<String, JsonNode> before = places();
    user.press("super+4");
    run("exec", "command", "xterm -class Three -name three");
    awaitClients(3);
    ipc.call("logout");
    assertThat(Session.statusOf(gar)).isZero();
    assertThat(session.read(".local/state/gar/session.json")).doesNotContain("-class Three");
    launch();
    run("restore_session");
    awaitClients(2);
    assertThat(places()).isEqualTo(before);
  }

  private Map<String, JsonNode> places() {
    return run("get_windows")
        .valueStream()
        .collect(
            Collectors.toMap(
                window -> window.get("class").asText() + window.get("workspace"),
                window -> window.get("geometry")));
  }

  @Test
  void volumeKeysChangeARealServerAndTheBarFollowsOtherPrograms() {
    session.spawn(
        "pulseaudio",
        "-n",
        "--exit-idle-time=-1",
        "-L",
        "module-native-protocol-unix",
        "-L",
        "module-null-sink");
    eventually(
        () ->
            assertThat(session.run("pactl", "get-sink-volume", "@DEFAULT_SINK@").out())
                .contains("100%"));
    start("gar.bar = { modules_right = { 'volume' } }");
    user.press("XF86AudioLowerVolume", "XF86AudioLowerVolume");
    eventually(() -> assertThat(notices()).isEqualTo("Volume 90%"));
    session.output("pactl", "set-sink-volume", "@DEFAULT_SINK@", "33%");
    eventually(() -> assertThat(run("get_bars").findValuesAsText("text")).contains("VOL 33%"));
  }

  @Test
  void keyWhoseProgramIsMissingNamesIt() {
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("playerctl"));
    start();
    user.press("XF86AudioNext");
    eventually(() -> assertThat(notices()).contains("playerctl"));
  }
}
