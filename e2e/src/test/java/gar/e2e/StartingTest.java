package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Reaching the display, and what is said when that fails. */
class StartingTest {
  private final Session session = new Session();

  @AfterEach
  void endAll() {
    session.close();
  }

  private void assertRefused(String cause, String... command) {
    Session.Result result = session.run(command);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).startsWith("gar: ").contains(cause);
  }

  @Test
  void missingDisplayOrJavaIsOnePlainLine() {
    assertRefused("DISPLAY is not set", "gar");
    assertRefused("cannot open display", "env", "DISPLAY=" + session.home + "/X9", "gar");
    assertRefused(
        "Java is not installed",
        "env",
        "JAVA_HOME=",
        "PATH=/nonexistent",
        Installation.PREFIX + "/bin/gar",
        "--check");
    assertRefused("it needs mkfifo", "env", "PATH=/nonexistent", Installation.PREFIX + "/bin/gar");
    assertThat(session.write("old/bin/java", "").toFile().setExecutable(true)).isTrue();
    session.write("old/release", "JAVA_VERSION=\"11.0.2\"\n");
    assertRefused(
        "is Java 11.0.2; it needs Java 17", "env", "JAVA_HOME=" + session.home + "/old", "gar");
    assertThat(session.run("gar", "--replce"))
        .isEqualTo(
            new Session.Result(
                2, "", "gar: Unknown option: --replce (did you mean --replace?); try gar --help"));
  }

  @Test
  void busyboxIsEnoughAndAToolThatIsMissingIsNamed() {
    session.startServer(Session.XVFB);
    session.output("sh", "-c", "mkdir bin && busybox --install -s bin");
    session.pinGarctl();
    String path = "PATH=" + session.home + "/bin";
    String script = Installation.PREFIX + "/bin/gar";
    session.write("config", "gar.exec('echo started > ~/said') gar.bind('F1', gar.close)");
    Process gar = session.spawn("env", path, "sh", script, "-c", "config");
    eventually(() -> session.read("said"), "started\n");
    session.output("garctl", "restart");
    eventually(() -> assertThat(session.read("env.out").split("starts on display", -1)).hasSize(3));
    session.signal(gar.pid(), "TERM");
    assertThat(Session.statusOf(gar)).isZero();

    session.output("rm", "bin/setsid");
    assertRefused("it needs setsid", "env", path, script);
  }

  @Test
  void screenOfSixteenBitsGetsItsBackgroundAndBar() {
    session.startServer(List.of("Xvfb", "-screen", "0", "800x600x16"));
    session.write(
        "config",
        "gar.set('background_color', '#ff0000') gar.bar = { position = 'bottom', background = '#0000ff', modules_center = {} }");
    session.spawn("gar", "-c", "config");
    try (TestClient app = new TestClient(session)) {
      eventually(
          () -> List.of(app.pixel(400, 0) & 0xFFFF, app.pixel(400, 590) & 0xFFFF),
          List.of(0xF800, 0x001F));
    }
  }

  @Test
  void serverThatDemandsACookieTakesOnlyTheRightOne() {
    String cookie = "00112233445566778899aabbccddeeff";
    session.output("xauth", "-f", "server.auth", "add", ":0", ".", cookie);
    session.startServer(
        Stream.concat(
                Session.XVFB.stream(),
                Stream.of("-auth", session.home + "/server.auth", "-listen", "tcp"))
            .toList());
    String display = session.environment.get("DISPLAY");
    session.output("xauth", "add", display, ".", cookie.replace('0', '1'));
    assertRefused("refused the connection", "gar");

    session.output("xauth", "add", display, ".", cookie);
    session.pinGarctl();
    for (String name : List.of(display + ".0", "localhost" + display)) {
      Process gar = session.spawn("env", "DISPLAY=" + name, "gar", "-c", "/dev/null");
      eventually(() -> session.run("garctl", "get-version").status(), 0);
      session.output("garctl", "exit");
      assertThat(Session.statusOf(gar)).isZero();
    }
  }

  @Test
  void serverWithNoSocketFileAndNoRandrIsOneMonitor() {
    session.startServer(
        Stream.concat(Session.XVFB.stream(), Stream.of("-nolisten", "unix", "-extension", "RANDR"))
            .toList());
    session.pinGarctl();
    session.spawn("gar", "-c", "/dev/null");
    eventually(
        () -> assertThat(session.output("garctl", "get-outputs")).contains("\"width\":1920"));
  }

  @Test
  void stagedInstallIsCompleteAndUninstallRemovesIt() throws IOException {
    Path stage = session.home.resolve("stage");
    Map<String, String> staged = Map.of("DESTDIR", stage.toString(), "CC", "false");
    Installation.install(Path.of("/usr/local"), staged);
    assertThat(stage.resolve("usr/share/xsessions/gar.desktop"))
        .content()
        .contains("\nExec=/usr/local/bin/gar\n");
    assertThat(session.output(stage + "/usr/local/bin/garctl", "--version")).startsWith("garctl ");

    Installation.install(Path.of("/usr/local"), staged, "--uninstall");
    try (Stream<Path> left = Files.walk(stage)) {
      assertThat(left).allMatch(Files::isDirectory);
    }
  }

  @Test
  void eachScreenHasItsOwnSocketsAndState() {
    session.startServer(
        Stream.concat(Session.XVFB.stream(), Stream.of("-screen", "1", "800x600x24")).toList());
    String first = session.environment.get("DISPLAY");
    for (String display : List.of(first, first + ".1")) {
      session.spawn("env", "DISPLAY=" + display, "gar", "-c", "/dev/null");
      eventually(
          () ->
              assertThat(
                      session.home.resolve(
                          ".local/state/gar/state-" + display.substring(1) + ".json"))
                  .exists());
    }
    assertThat(session.output("garctl", "get-outputs")).contains("\"width\":1920");
    assertThat(session.output("env", "DISPLAY=" + first + ".1", "garctl", "get-outputs"))
        .contains("\"width\":800");
  }
}
