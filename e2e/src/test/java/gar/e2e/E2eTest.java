package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A test with an X server of its own, an application, a person, and gar once it is started. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class E2eTest {
  static final Rectangle SCREEN = new Rectangle(0, 0, 1920, 1080);
  static final Rectangle LEFT = new Rectangle(0, 0, 960, 1080);
  static final Rectangle RIGHT = new Rectangle(960, 0, 960, 1080);
  static final String CONFIG = ".config/gar/init.lua";

  /** Takes the look off the default config, so that tiles fill the screen. */
  static final String PLAIN =
      "gar.bar = nil for name, value in pairs{ compositor = 'none', lock_before_suspend = false, gap_inner = 0, gap_outer = 0, background_color = 'black', titlebar_buttons = false, titlebar_color_focused = '#3d3d3d', titlebar_color_unfocused = '#2d2d2d' } do gar.set(name, value) end";

  final Session session = new Session();
  TestClient app;
  FakeInput user;
  Process gar;
  JsonClient ipc;

  List<String> server() {
    return Session.XVFB;
  }

  @BeforeEach
  void startServer() {
    session.startServer(server());
    app = new TestClient(session);
    user = new FakeInput(app.x, this::sync);
  }

  @AfterEach
  void endAll() throws IOException {
    try (session) {
      app.close();
      if (ipc != null) {
        ipc.close();
        assertThat(log()).doesNotContain("internal error", "Exception");
      }
    }
  }

  /** Starts gar with the default config made {@link #PLAIN}, and some more Lua. */
  void start(String lua) {
    configure(lua);
    launch();
  }

  void start() {
    start("");
  }

  void configure(String lua) {
    session.write(CONFIG, "gar.defaults() " + PLAIN + "\n" + lua);
  }

  /** Starts gar with whatever config there is. */
  void launch(String... arguments) {
    long earlier = jvm();
    gar =
        session.spawn(Stream.concat(Stream.of("gar"), Stream.of(arguments)).toArray(String[]::new));
    awaitJvmOtherThan(earlier);
  }

  /** The process that manages the screen, or zero. */
  long jvm() {
    return app.get(app.root, "_NET_SUPPORTING_WM_CHECK").stream()
        .flatMap(check -> app.get(new Window(check), "_NET_WM_PID").stream())
        .findFirst()
        .orElse(0);
  }

  /** Lists the JVMs of the gar command, of which a restart has two for a moment. */
  Stream<ProcessHandle> jvms() {
    return gar.children().filter(child -> child.info().command().orElse("").endsWith("/java"));
  }

  void awaitJvmOtherThan(long earlier) {
    eventually(() -> assertThat(jvm()).as(this::log).isNotIn(0L, earlier));
    if (ipc != null) {
      Conditions.unchecked(
          () -> {
            ipc.close();
            return null;
          });
    }
    ipc = new JsonClient(socket());
  }

  void restart() {
    long earlier = jvm();
    ipc.call("restart");
    awaitJvmOtherThan(earlier);
  }

  void crash() {
    long earlier = jvm();
    session.signal(earlier, "KILL");
    awaitJvmOtherThan(earlier);
  }

  /**
   * Kills the JVM, and holds the supervisor still during an action, so that there is no manager.
   */
  void betweenTwoJvms(Runnable action) {
    long earlier = jvm();
    session.signal(gar.pid(), "STOP");
    session.signal(earlier, "KILL");
    eventually(this::jvm, 0L);
    action.run();
    app.x.sync();
    session.signal(gar.pid(), "CONT");
    awaitJvmOtherThan(earlier);
  }

  /** Waits until all that has happened so far is in the state file. */
  void awaitSaving() {
    String mark = "saved-" + System.nanoTime();
    run("mark", "name", mark, "window", app.clients().get(0));
    eventually(() -> assertThat(session.read(stateFile())).contains(mark));
  }

  /**
   * Holds gar still during an action, so that it finds all of it waiting, however the two are
   * scheduled.
   */
  void whileStopped(Runnable action) {
    long jvm = jvm();
    session.signal(jvm, "STOP");
    eventually(
        () ->
            assertThat(session.output("ps", "-L", "-o", "state=", "-p", "" + jvm).lines())
                .containsOnly("T"));
    action.run();
    app.x.sync();
    session.signal(jvm, "CONT");
  }

  /** A folder with every program on the PATH but one. */
  Path withoutProgram(String name) {
    session.output("sh", "-c", "mkdir bin && cp -s /usr/bin/* bin; rm -f bin/" + name);
    return session.home.resolve("bin");
  }

  Path socket() {
    return Path.of(
        session.environment.getOrDefault(
            "XDG_RUNTIME_DIR", "/tmp/gar-" + session.output("id", "-u")),
        "gar-" + display() + ".sock");
  }

  String display() {
    return session.environment.get("DISPLAY").substring(1);
  }

  String stateFile() {
    return ".local/state/gar/state-" + display() + ".json";
  }

  String log() {
    return session.read("gar.out");
  }

  /** Waits until gar has answered all that the application and the person have done. */
  void sync() {
    app.x.sync();
    ipc.call("sync");
  }

  JsonNode run(String command, Object... arguments) {
    sync();
    JsonNode data = ipc.call(command, arguments);
    sync();
    return data;
  }

  Window show(Window window) {
    app.x.send(new MapWindow(window));
    sync();
    return window;
  }

  Window open() {
    return show(app.create("App"));
  }

  /** A float whose frame is at 500, 400. */
  Window dialog() {
    return show(app.hint(app.place(app.typed("DIALOG"), 500, 400, 400, 300), 1));
  }

  void destroy(Window window) {
    app.x.send(new DestroyWindow(window));
    sync();
  }

  void message(Window window, String type, Object... values) {
    app.message(window, type, values);
    sync();
  }

  /** Waits for so many windows, and gives the newest. */
  Window awaitClients(int count) {
    eventually(() -> assertThat(app.clients()).hasSize(count));
    sync();
    return count == 0 ? Window.NONE : app.clients().get(count - 1);
  }

  List<Rectangle> frames(Window... windows) {
    return Stream.of(windows).map(app::outer).toList();
  }

  /** What gar says on the screen now, each notice on its own lines. */
  String notices() {
    return run("get_notices").valueStream().map(JsonNode::asText).collect(joining("\n"));
  }

  /** The ids of this session's processes whose command begins with a program and some words. */
  List<Long> processesOf(String command) {
    return session
        .processes()
        .filter(
            each ->
                each.info().commandLine().orElse("").replaceFirst("^\\S*/", "").startsWith(command))
        .map(ProcessHandle::pid)
        .toList();
  }

  int desktop() {
    return app.get(app.root, "_NET_CURRENT_DESKTOP").get(0);
  }

  /** Checks that the X server shows what gar says that it does. */
  void assertScreenMatchesGar() {
    List<Window> listed = new ArrayList<>();
    List<String> layouts = run("get_workspaces").findValuesAsText("layout");
    for (JsonNode window : run("get_windows")) {
      Window id = new Window(window.get("id").asInt());
      listed.add(id);
      Rectangle place = JsonClient.JSON.convertValue(window.get("geometry"), Rectangle.class);
      Rectangle frame = app.outer(id);
      // A strip cuts a column at the screen's edge, and keeps one that is out of view mapped beyond
      // it.
      boolean isOnScreen =
          frame.x() < SCREEN.width()
              && frame.x() + frame.width() > 0
              && frame.y() < SCREEN.height()
              && frame.y() + frame.height() > 0;
      boolean isCut =
          layouts.get(window.get("workspace").asInt() - 1).equals("scrolling")
              && !window.get("floating").asBoolean()
              && (place.x() < 0 || place.x() + place.width() > SCREEN.width());
      assertThat(app.viewable(id) && (isOnScreen || !isCut))
          .as("%s is in sight", window)
          .isEqualTo(window.get("visible").asBoolean());
      if (isCut) {
        continue;
      }
      assertThat(frame).isEqualTo(place);
      assertThat(app.inner(id))
          .isEqualTo(JsonClient.JSON.convertValue(window.get("client_geometry"), Rectangle.class));
    }
    assertThat(app.clients()).isEqualTo(listed);
    Window active = new Window(run("get_focused").path("id").asInt());
    assertThat(app.get(app.root, "_NET_ACTIVE_WINDOW")).containsExactly(active.id());
    assertThat(app.focus())
        .matches(
            focus -> focus.equals(active) || !app.get(focus, "_GAR_FRAMES").isEmpty(),
            "is the active window, or gar's own");
  }

  /** The surface with a name in {@code get_surfaces}, or a missing node. */
  JsonNode surface(String name) {
    return run("get_surfaces")
        .valueStream()
        .filter(each -> each.get("name").asText().equals(name))
        .findFirst()
        .orElse(JsonClient.JSON.missingNode());
  }

  List<String> listed(String surface) {
    return surface(surface).path("items").findValuesAsText("text");
  }

  /** Waits for the item of a surface that has a number in a field, and gives its place. */
  Rectangle item(String surface, String field, int value) {
    Supplier<Optional<JsonNode>> found =
        () ->
            surface(surface)
                .path("items")
                .valueStream()
                .filter(each -> each.get(field).asInt() == value)
                .findFirst();
    return JsonClient.JSON.convertValue(Conditions.awaited(found).get("geometry"), Rectangle.class);
  }

  /** Waits for the item of a surface that has a text, and clicks in its middle. */
  void click(String surface, String text, int button) {
    JsonNode item =
        Conditions.awaited(
            () ->
                surface(surface)
                    .path("items")
                    .valueStream()
                    .filter(each -> each.get("text").asText().equals(text))
                    .findFirst());
    click(JsonClient.JSON.convertValue(item.get("geometry"), Rectangle.class), button);
  }

  void click(Rectangle area, int button) {
    user.point(area.x() + area.width() / 2, area.y() + area.height() / 2);
    user.button(button, true);
    user.button(button, false);
    sync();
  }
}
