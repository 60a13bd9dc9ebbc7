package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.KillClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends E2eTest {
  /** A desk that adopting its windows afresh would not give back. */
  private List<Window> arrange() {
    List<Window> windows = Stream.generate(this::open).limit(6).toList();
    user.press(
        "super+shift+3", "super+shift+minus", "super+g", "k", "super+ctrl+l", "super+shift+h");
    dialog();
    run("mark", "name", "last", "window", windows.get(0));
    return windows;
  }

  private List<Object> snapshot() {
    assertScreenMatchesGar();
    return List.of(
        run("get_tree"), run("get_windows"), app.get(app.root, "_NET_CLIENT_LIST_STACKING"));
  }

  @Test
  void arrangementComesBackAfterARestartASignalAndACrash() {
    start();
    arrange();
    List<Object> before = snapshot();
    restart();
    assertThat(snapshot()).isEqualTo(before);

    long earlier = jvm();
    session.signal(gar.pid(), "USR1");
    awaitJvmOtherThan(earlier);
    assertThat(snapshot()).isEqualTo(before);

    run("mark", "name", "saved");
    before = snapshot();
    eventually(() -> assertThat(session.read(stateFile())).contains("saved"));
    crash();
    assertThat(snapshot()).isEqualTo(before);
    run("undo");
    assertThat(snapshot()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT"})
  void stoppingLeavesEveryWindowOnTheRootAndNothingElse(String signal) {
    start();
    List<Window> windows = arrange();
    ProcessHandle jvm = ProcessHandle.of(jvm()).orElseThrow();
    session.signal(gar.pid(), signal);
    assertThat(Session.statusOf(gar)).isZero();
    assertThat(windows)
        .allMatch(window -> app.viewable(window) && app.topLevel(window).equals(window));
    assertThat(jvm.isAlive()).isFalse();
    assertThat(session.home.toFile().list()).noneMatch(name -> name.endsWith(".sock"));
  }

  @Test
  void signalsAtAwkwardMomentsNeitherEndTheLoginNorLeaveSockets() {
    start();
    Window window = open();
    for (int i = 0; i < 30; i++) {
      session.signal(gar.pid(), "USR1");
    }
    eventually(
        () -> assertThat(session.output("garctl", "get-windows")).contains("" + window.id()));

    configure("os.execute('touch loading; until [ -e go ]; do sleep 0.01; done')");
    session.signal(gar.pid(), "USR1");
    eventually(
        () ->
            assertThat(List.of(session.home.resolve("loading"), socket())).allMatch(Files::exists));
    session.signal(gar.pid(), "TERM");
    session.write("go", "");
    assertThat(Session.statusOf(gar)).isZero();
    eventually(() -> assertThat(socket()).doesNotExist());
  }

  @Test
  void installingOverARunningGarAndRestartingKeepsTheArrangement() {
    Path prefix = Installation.install(session.home.resolve("my prefix"), Map.of());
    session.environment.put("PATH", prefix + "/bin:" + System.getenv("PATH"));
    start();
    arrange();
    List<Object> before = snapshot();
    Installation.install(prefix, Map.of());
    restart();
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void jvmEndsWithItsSupervisorAndGarWithItsServer() {
    start();
    gar.destroyForcibly();
    eventually(this::jvm, 0L);
    launch();
    session.server.destroy();
    assertThat(Session.statusOf(gar)).isZero();
  }

  @Test
  void garThatIsCutOffByXkillComesBack() {
    start();
    Window window = open();
    long earlier = jvm();
    app.x.send(new KillClient(new Window(app.get(app.root, "_NET_SUPPORTING_WM_CHECK").get(0))));
    awaitJvmOtherThan(earlier);
    assertThat(app.clients()).containsExactly(window);
  }

  @Test
  void repeatedCrashesFallBackToTheDefaultConfigAndThenGiveUp() {
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("picom"));
    session.write(CONFIG, "os.execute('kill -9 $PPID')");
    launch();
    assertThat(run("get_bindings")).isNotEmpty();
    for (long killed = 0; gar.isAlive(); ) {
      long earlier = killed;
      eventually(() -> assertThat(!gar.isAlive() || (jvm() != 0 && jvm() != earlier)).isTrue());
      killed = jvm();
      ProcessHandle.of(killed).ifPresent(ProcessHandle::destroyForcibly);
    }
    assertThat(gar.exitValue()).isEqualTo(70);
    assertThat(log()).contains("giving up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?s).{99}$ | '' | Malformed JSON",
        "\"version\":\\d+ | \"version\":99 | a newer gar",
        "\"login\":\" | \"login\":\"x | another login"
      })
  void stateThatCannotBeUsedIsSetAsideAndTheWindowsAreAdopted(
      String part, String replacement, String reason) {
    start();
    List<Window> windows = arrange();
    ipc.call("exit");
    Session.statusOf(gar);
    String damaged = session.read(stateFile()).replaceFirst(part, replacement);
    session.write(stateFile(), damaged);
    launch();
    assertThat(app.clients()).containsAll(windows);
    assertThat(session.read(stateFile() + ".old")).isEqualTo(damaged);
    eventually(() -> assertThat(log()).contains("set aside", reason));
  }

  @Test
  void unusableFoldersDoNotStopGarOrCostTheArrangement() {
    session.write(".local/state", "a file where the folder should be");
    session.environment.remove("XDG_RUNTIME_DIR");
    session.environment.put("GAR_JAVA_OPTIONS", "-Djava.io.tmpdir=/nonexistent");
    start();
    arrange();
    List<Object> before = snapshot();
    restart();
    assertThat(snapshot()).isEqualTo(before);
    session.output("garctl", "exit");
    Session.statusOf(gar);
    assertThat(socket().resolveSibling("gar-state-" + display() + ".json").toFile().delete())
        .isTrue();
  }

  @Test
  void replacesAnotherGarAndYieldsToI3() {
    start();
    arrange();
    List<Object> before = snapshot();
    assertThat(session.run("gar"))
        .isEqualTo(
            new Session.Result(
                1, "", "gar: another window manager is running; use --replace to take over"));
    Process first = gar;
    launch("--replace");
    assertThat(Session.statusOf(first)).isZero();
    assertThat(snapshot()).isEqualTo(before);

    session.spawn(
        "i3",
        "--replace",
        "-c",
        session.write("i3.conf", "# i3 config file (v4)\nfont fixed\n").toString());
    assertThat(Session.statusOf(gar)).isZero();
    eventually(
        () ->
            assertThat(session.output("i3-msg", "-t", "get_tree").split("\"class\":\"App\"", -1))
                .hasSize(8));
  }

  @Test
  void longHistoryIsKeptApartAndStillUndoesAfterACrashAndARestart() {
    start();
    Window first = open();
    open();
    for (int i = 0; i < 20; i++) {
      run("swap", "direction", i % 2 == 0 ? "left" : "right");
    }
    awaitSaving();
    assertThat(session.read(stateFile())).contains("\"undo\":[]");
    crash();
    run("undo");
    assertThat(app.outer(first)).isEqualTo(RIGHT);

    restart();
    run("redo");
    assertThat(app.outer(first)).isEqualTo(LEFT);
    run("undo");
    run("undo");
    assertThat(app.outer(first)).isEqualTo(LEFT);
  }
}
