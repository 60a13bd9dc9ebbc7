package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the user, the X server's end, a replacing manager or a failed first start end the login. */
class SupervisorTest extends E2eTest {
  private void launchAfter(String shell) {
    configure("");
    gar = session.spawn("sh", "-c", shell);
    awaitJvmOtherThan(0);
  }

  private String logFile() {
    return ".local/state/gar/gar-" + display() + ".log";
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void jvmThatExitsWithAnyStatusIsReplaced(int status) {
    Path java =
        session.write(
            "jdk/bin/java",
            "#!/bin/sh\n'" + System.getProperty("java.home") + "/bin/java' \"$@\"\nexit " + status);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    session.write("jdk/release", "JAVA_VERSION=\"17\"\n");
    session.environment.put("JAVA_HOME", session.home + "/jdk");
    start();
    restart();
    crash();
    ipc.call("exit");
    assertThat(Session.statusOf(gar)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exec gar >&- 2>&-",
        "mkfifo pipe; true <pipe & exec gar 2>pipe",
        "mkdir start; cd start; (until [ -e ~/gar.sock ]; do sleep 0.01; done; rmdir ~/start) & exec gar"
      })
  void loginOutlastsAClosedStandardErrorAndADeletedFolder(String shell) {
    session.write("gar.out", "");
    launchAfter(shell);
    Window window = open();
    eventually(() -> assertThat(session.home.resolve("start")).doesNotExist());
    crash();
    restart();
    assertThat(app.clients()).containsExactly(window);
    eventually(() -> assertThat(session.read(logFile())).contains("died (status 137)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"USR1", "KILL"})
  void loginOutlastsAJarThatIsMissingForAMoment(String signal) throws IOException {
    session.output("cp", "-a", Installation.PREFIX.toString(), "prefix");
    session.environment.put("PATH", session.home + "/prefix/bin:" + System.getenv("PATH"));
    start();
    long earlier = jvm();
    Path jar = session.home.resolve("prefix/lib/gar/gar.jar");
    Path aside = Files.move(jar, session.home.resolve("gar.jar"));
    session.signal(signal.equals("KILL") ? earlier : gar.pid(), signal);
    eventually(() -> assertThat(log()).contains("main class"));
    Files.move(aside, jar);
    awaitJvmOtherThan(earlier);
    session.write("gar.out", ""); // Java's complaint names an exception.
  }

  @Test
  void restartGoesOnIfItsJvmDiesAfterAnEarlierOneHasReportedLate() {
    start();
    long earlier = jvm();
    configure("os.execute('touch loading; exec sleep 4')");
    session.signal(gar.pid(), "USR1");
    eventually(() -> assertThat(session.home.resolve("loading")).exists());
    configure("");
    session.signal(gar.pid(), "USR2");
    ProcessHandle successor = jvms().filter(jvm -> jvm.pid() != earlier).findAny().orElseThrow();
    successor.destroyForcibly();
    awaitJvmOtherThan(earlier);
    assertThat(jvm()).isNotEqualTo(successor.pid());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dash", "bash --posix"})
  void stoppedJvmIsReplacedAndLosesNoWindow(String shell) {
    session.write("gar.out", "");
    launchAfter("exec " + shell + " " + Installation.PREFIX + "/bin/gar");
    long earlier = jvm();
    eventually(() -> assertThat(session.read(logFile())).contains("starts on display"));
    eventually(() -> assertThat(session.home.resolve(stateFile())).exists());
    session.signal(earlier, "STOP");
    Window window = app.create("App");
    app.x.send(new MapWindow(window));
    awaitJvmOtherThan(earlier);
    assertThat(app.clients()).containsExactly(window);
    assertThat(session.read(logFile())).contains("was stopped for 10 s", "it was at");
  }

  @Test
  void hungJvmIsReplacedWithItsStackInTheLogAndLosesNoWindow() {
    start();
    Window first = open();
    long earlier = jvm();
    // Writing to a pipe that nobody reads is as a network folder that does not answer.
    session.output(
        "sh",
        "-c",
        "mkdir -p .local/share/gar/layouts && mkfifo .local/share/gar/layouts/work.json.new");
    ipc.send("{\"command\": \"save_layout\", \"args\": {\"name\": \"work\"}}");
    eventually(
        () ->
            assertThat(
                    session.output(
                        System.getProperty("java.home") + "/bin/jcmd",
                        "" + earlier,
                        "Thread.print"))
                .contains("LayoutFiles.save"));
    Window second = app.create("App");
    app.x.send(new MapWindow(second));
    awaitJvmOtherThan(earlier);
    assertThat(app.clients()).containsExactly(first, second);
    assertThat(session.read(logFile())).contains("has hung", "LayoutFiles.save");
  }

  @Test
  void termEndsGarWhoseConfigIsStillLoadingAndReleasesItsWindows() {
    start();
    Window window = open();
    user.press("super+2");
    configure("os.execute('touch loading; exec sleep 4')");
    session.signal(jvm(), "KILL");
    eventually(() -> assertThat(session.home.resolve("loading")).exists());
    session.signal(gar.pid(), "TERM");
    assertThat(Session.statusOf(gar)).isZero();
    eventually(() -> app.viewable(window), true);
  }

  @Test
  void handlerThatAlwaysHangsIsSwitchedOffUntilAReload() {
    start("calls = 0 gar.on('window_new', function() calls = calls + 1 while true do end end)");
    IntStream.range(0, 5).forEach(i -> open());
    assertThat(run("eval", "code", "calls").asInt()).isEqualTo(3);
    eventually(() -> assertThat(log()).contains("switched off until the next reload"));
    run("reload");
    open();
    assertThat(run("eval", "code", "calls").asInt()).isEqualTo(1);
  }

  @Test
  void programsGetTheUsersLimitsAndTheStateIsPrivate() {
    session.write("gar.out", "");
    session.write(logFile(), "from an older gar\n");
    launchAfter("ulimit -Sn 1000; umask 022; exec gar");
    open();
    awaitSaving();
    run("exec", "command", "echo $(ulimit -Sn) $(umask) >limits");
    eventually(() -> session.read("limits"), "1000 0022\n");
    eventually(
        () -> session.output("stat", "-c", "%a", ".local/state/gar", logFile(), stateFile()),
        "700\n600\n600");
  }
}
