package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.PropertyRequests.SetSelectionOwner;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** gar's own bar, with real status programs. */
class BarTest extends E2eTest {
  @Test
  void firstLoginShowsWorkspacesAndAClickOrTheWheelGoesThere() {
    launch();
    Window first = show(app.setText(app.create("App"), "_NET_WM_NAME", "needle"));
    assertThat(app.outer(first).y()).isEqualTo(28 + 8);
    assertThat(texts("window_title")).containsExactly("needle");
    user.press("super+3");
    assertThat(texts("workspaces")).containsExactly("1", "3");
    eventually(
        () ->
            assertThat(texts("datetime"))
                .singleElement()
                .asString()
                .containsPattern("\\d:\\d\\d$"));
    open();
    click(area("workspaces"), 1);
    eventually(this::desktop, 0);
    click(area("workspaces"), 5);
    eventually(this::desktop, 2);
  }

  @Test
  void barGivesWayToFullscreenToADockAndToToggleBar() {
    start(
        "gar.bar = { position = 'bottom', height = 30, background = '#ff0000', modules_center = {} }");
    Window window = open();
    assertThat(app.outer(window).height()).isEqualTo(1050);
    eventually(() -> app.pixel(900, 1070), 0xff0000);
    run("toggle_fullscreen");
    assertThat(app.pixel(900, 1070)).isNotEqualTo(0xff0000);
    run("toggle_fullscreen");
    run("toggle_bar");
    assertThat(app.outer(window)).isEqualTo(SCREEN);
    assertThat(run("get_bars")).isEmpty();
    run("toggle_bar");
    Window dock =
        show(
            app.set(
                app.place(app.typed("DOCK"), 0, 1040, 1920, 40),
                "_NET_WM_STRUT",
                "CARDINAL",
                0,
                0,
                0,
                40));
    assertThat(app.outer(window).height()).isEqualTo(1040);
    assertThat(run("get_bars")).isEmpty();
    destroy(dock);
    assertThat(run("get_bars")).hasSize(1);
  }

  @Test
  void titleCountsMinimizedWindowsAndIsCutToItsLength() {
    start("gar.bar = { modules = { window_title = { max_length = 5 } } }");
    show(app.setText(app.create("App"), "_NET_WM_NAME", "🚀 $(rocket)"));
    open();
    run("minimize");
    assertThat(texts("window_title")).containsExactly("🚀 $(…  (1 minimized)");
  }

  @Test
  void modulesThatHangOrFloodHoldNothingUpAndEndAtAReload() {
    start(
        """
        gar.bar = { modules_right = { 'stuck', 'flood', 'lines', 'count' }, modules = {
          script = { stuck = { exec = 'echo $$ > ~/stuck; exec sleep 1000' }, flood = { exec = 'yes' },
            lines = { exec = 'echo one; printf "<b>two</b>"', on_click = 'echo clicked > ~/said' } },
          count = { text = function() return #gar.get_windows() end, events = { 'window_new' } } } }""");
    open();
    eventually(
        () ->
            assertThat(Stream.of("stuck", "flood", "lines", "count").map(this::texts))
                .containsExactly(List.of(), List.of("y"), List.of("<b>two</b>"), List.of("1")));
    click(area("lines"), 1);
    eventually(() -> session.read("said"), "clicked\n");
    eventually(() -> assertThat(session.read("stuck")).endsWith("\n"));
    long stuck = Long.parseLong(session.read("stuck").strip());
    configure("");
    run("reload");
    eventually(() -> assertThat(ProcessHandle.of(stuck)).isEmpty());
  }

  @Test
  void i3statusFeedsItInColour() {
    session.write(
        "status",
        "general {\n color_bad = \"#ff00ff\"\n}\norder += \"path_exists gone\"\npath_exists gone {\n path = \"/nowhere\"\n format = \"██ %title\"\n}\n");
    start("gar.bar = { status_command = 'i3status -c ~/status' }");
    eventually(() -> texts("status"), List.of("██ gone"));
    eventually(() -> assertThat(app.colours(area("status"))).contains(0xff00ff));
  }

  @Test
  void i3blocksHearsOfClicks() {
    session.write(
        "blocks", "[mouse]\ncommand=echo \"button ${BLOCK_BUTTON:-none}\"\ninterval=once\n");
    start("gar.bar = { status_command = 'i3blocks -c ~/blocks' }");
    eventually(() -> texts("status"), List.of("button none"));
    click(area("status"), 3);
    eventually(() -> texts("status"), List.of("button 3"));
    click(area("status"), 1);
    eventually(() -> texts("status"), List.of("button 1"));
  }

  @Test
  void statusCommandThatIsMissingSaysSoOnTheBar() {
    start("gar.bar = { status_command = 'no-such-status --now' }");
    eventually(() -> texts("status"), List.of("status: \"no-such-status\" was not found"));
  }

  @Test
  void reloadTakesAwayWhatAChangedModuleSaid() {
    String config =
        "gar.bar = { status_command = '%s', modules_right = { 'status', 'own' }, modules = { own = { text = function() %s end } } }";
    start(config.formatted("echo old; exec sleep 1000", "return 'old'"));
    eventually(
        () -> List.of(texts("status"), texts("own")), List.of(List.of("old"), List.of("old")));
    session.write(CONFIG, config.formatted("exec sleep 1000", "error('broken')"));
    run("reload");
    eventually(() -> List.of(texts("status"), texts("own")), List.of(List.of(), List.of()));
  }

  @Test
  void hiddenWorkspacesAreShortenedWhenTheyWouldFillTheBar() {
    start("gar.bar = {} gar.set('dynamic_workspaces', true)");
    for (int i = 0; i < 12; i++) {
      run("workspace", "number", i + ": a project with a very long name");
      open();
    }
    assertThat(texts("workspaces"))
        .hasSize(12)
        .contains("10")
        .endsWith("11: a project with a very long name");
  }

  @Test
  void trayIconStaysThroughHidingARestartAndACrashAndOutlivesGar() {
    start("gar.bar = { height = 24, modules_right = { 'tray' } }");
    Window icon = dockIcon();
    Rectangle place = new Rectangle(1900, 3, 18, 18);
    eventually(() -> assertThat(app.viewable(icon) ? app.inner(icon) : null).isEqualTo(place));
    assertThat(app.clients()).isEmpty();
    for (Runnable upset :
        List.<Runnable>of(
            () -> run("eval", "code", "gar.toggle_bar() gar.after(50, gar.toggle_bar)"),
            this::restart,
            this::crash)) {
      upset.run();
      eventually(() -> assertThat(texts("tray")).hasSize(1));
      eventually(() -> assertThat(app.viewable(icon) ? app.inner(icon) : null).isEqualTo(place));
    }
    ipc.call("exit");
    assertThat(Session.statusOf(gar)).isZero();
    assertThat(app.topLevel(icon)).isEqualTo(icon);
    assertThat(app.viewable(icon)).isFalse();
  }

  @Test
  void trayIconHidesByItsInfoAndLeavesWhenDestroyed() {
    start("gar.bar = {}");
    Window icon = dockIcon();
    eventually(() -> app.viewable(icon), true);
    app.set(icon, "_XEMBED_INFO", "_XEMBED_INFO", 0, 0);
    eventually(() -> app.viewable(icon), false);
    app.set(icon, "_XEMBED_INFO", "_XEMBED_INFO", 0, 1);
    eventually(() -> app.viewable(icon), true);
    destroy(icon);
    assertThat(texts("tray")).isEmpty();
  }

  @Test
  void trayIconsAreSortedByClassAndKeepTheirSlots() {
    start("gar.bar = { height = 24, modules_right = { 'tray' } }");
    Window zebra = dockIcon("Zebra");
    eventually(() -> app.viewable(zebra), true);
    Window apple = dockIcon("Apple");
    eventually(
        () ->
            assertThat(app.viewable(apple) && app.inner(apple).x() < app.inner(zebra).x())
                .isTrue());
    Rectangle slot = app.inner(apple);
    app.place(apple, 7, 7, 100, 100);
    sync();
    assertThat(app.inner(apple)).isEqualTo(slot);
  }

  @Test
  void trayTellsItsIconsTheBarsColours() {
    String bar = "gar.bar = { foreground = '%s', background = '%s', modules_right = { 'tray' } }";
    start(bar.formatted("#ff8000", "#000080"));
    Window icon = dockIcon();
    app.x.setAttribute(icon, Attribute.BACK_PIXMAP, 1); // ParentRelative, as GTK's icons are.
    eventually(() -> app.viewable(icon), true);
    assertThat(app.get(trayOwner(), "_NET_SYSTEM_TRAY_COLORS"))
        .hasSize(12)
        .startsWith(0xffff, 0x8080, 0);
    configure(bar.formatted("#000000", "#ffffff"));
    run("reload");
    eventually(() -> assertThat(app.colours(app.inner(icon))).containsExactly(0xffffff));
    assertThat(app.get(trayOwner(), "_NET_SYSTEM_TRAY_COLORS")).startsWith(0, 0, 0);
  }

  @Test
  void scriptRunsAgainOnceItsClickCommandHasEnded() {
    session.write("volume", "low");
    start(
        "gar.bar = { modules_right = { 'volume' }, modules = { script = { volume = { exec = 'cat ~/volume', interval = 1000, on_click = 'sleep 0.1; echo high > ~/volume' } } } }");
    eventually(() -> texts("volume"), List.of("low"));
    click(area("volume"), 1);
    eventually(() -> texts("volume"), List.of("high"));
  }

  @Test
  void textModuleShowsWhatACaptureHasBrought() {
    start(
        "word = 'none' gar.bar = { modules_right = { 'own' }, modules = { own = { text = function() return word end } } }");
    eventually(() -> texts("own"), List.of("none"));
    run("eval", "code", "gar.capture('printf sunny', function(output) word = output end)");
    eventually(() -> texts("own"), List.of("sunny"));
  }

  @Test
  void trayWaitsForAnotherProgramsToEnd() {
    Window other = app.create("Tray");
    app.x.send(new SetSelectionOwner(other, app.atom("_NET_SYSTEM_TRAY_S0"), 0));
    app.x.sync();
    start("gar.bar = {}");
    sync();
    assertThat(trayOwner()).isEqualTo(other);
    destroy(other);
    eventually(() -> assertThat(trayOwner()).isNotIn(other, Window.NONE));
  }

  private Window dockIcon() {
    return dockIcon("Icon");
  }

  private Window dockIcon(String className) {
    eventually(() -> assertThat(trayOwner()).isNotEqualTo(Window.NONE));
    Window icon = app.set(app.create(className), "_XEMBED_INFO", "_XEMBED_INFO", 0, 1);
    app.x.send(
        new SendEvent(
            trayOwner(),
            0,
            ClientMessage.of(trayOwner(), app.atom("_NET_SYSTEM_TRAY_OPCODE"), 0, 0, icon.id())));
    return icon;
  }

  private Window trayOwner() {
    return app.x.ask(new GetSelectionOwner(app.atom("_NET_SYSTEM_TRAY_S0"))).get();
  }

  private Stream<JsonNode> items(String module) {
    return run("get_bars")
        .path(0)
        .path("items")
        .valueStream()
        .filter(item -> item.get("module").asText().equals(module));
  }

  private List<String> texts(String module) {
    return items(module).map(item -> item.get("text").asText()).toList();
  }

  private Rectangle area(String module) {
    return JsonClient.JSON.convertValue(
        items(module).findFirst().orElseThrow().get("geometry"), Rectangle.class);
  }
}
