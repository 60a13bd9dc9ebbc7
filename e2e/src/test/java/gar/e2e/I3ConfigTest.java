package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An i3 user's config and tools, on gar. */
class I3ConfigTest extends E2eTest {
  private static final String PLAIN_I3 =
      "bindsym Mod4+F12 nop\nfont pango:monospace 8\ndefault_border pixel 2\nfocus_follows_mouse no\n";

  @Test
  void windowRulesRunAtOpeningAndOnceAtALaterTitle() {
    startWith(
        "assign [class=\"^Mail$\"] 2: mail\nassign [class=Mail] 9\nfor_window [title=\"^(?!tiled)calc\"] floating enable, resize set 400 300, move position 10 20");
    show(app.create("Mail"));
    assertThat(run("get_workspaces").findValuesAsText("name")).containsExactly("1", "2: mail");
    Window window = open();
    app.setText(window, "_NET_WM_NAME", "calc");
    sync();
    assertThat(app.outer(window)).isEqualTo(new Rectangle(10, 20, 400, 300));
    run("i3", "command", "floating disable");
    app.setText(window, "_NET_WM_NAME", "calc 2");
    restart();
    sync();
    assertThat(app.outer(window)).isEqualTo(SCREEN);
  }

  @Test
  void reloadOfABrokenConfigFailsAndGetConfigGivesTheOneInForce() throws IOException {
    start("-- the first");
    configure("error('broken')");
    Session.Result reload = session.run("garctl", "i3", "reload");
    assertThat(reload.status()).isEqualTo(1);
    assertThat(reload.err()).contains("broken");
    try (I3Client i3 = new I3Client(app)) {
      assertThat(i3.ask(I3Client.GET_CONFIG, "").get("config").asText()).endsWith("-- the first");
    }
  }

  @Test
  void execRunsOnceALoginAndExecAlwaysAtEachRestart() {
    startWith(
        "exec echo once >> ~/said\nexec_always sleep 0.1; echo always >> ~/said\nbindsym Mod4+a nop");
    eventually(
        () -> assertThat(session.read("said").lines()).containsExactlyInAnyOrder("once", "always"));
    run("reload");
    restart();
    eventually(
        () ->
            assertThat(session.read("said").lines())
                .containsExactlyInAnyOrder("once", "always", "always"));
  }

  @Test
  void eachStateOfATitleHasItsOwnTextColour() {
    startWith(
        "default_border normal\nclient.focused #000000 #00aa00 #000000\nclient.urgent #000000 #ffff00 #0000ff");
    Window first = show(app.setText(app.create("App"), "_NET_WM_NAME", "████"));
    open();
    Rectangle title = new Rectangle(0, 0, 200, 16);
    eventually(() -> assertThat(app.colours(title)).contains(0x888888));
    app.set(first, "WM_HINTS", "WM_HINTS", 1 << 8, 0, 0, 0, 0, 0, 0, 0, 0);
    eventually(() -> assertThat(app.colours(title)).contains(0xffff00, 0x0000ff));
  }

  @Test
  void reloadLeavesAMode() {
    startWith("mode system {\n bindsym c reload\n}");
    session.output("i3-msg", "mode system");
    user.press("c");
    eventually(
        () -> assertThat(session.output("i3-msg", "-t", "get_binding_state")).contains("default"));
  }

  @Test
  void buttonIsBoundOnTitlesAlone() {
    startWith("default_border normal\nbindsym button3 floating enable");
    open();
    for (int y : List.of(500, 8)) {
      user.point(500, y);
      user.button(3, true);
      user.button(3, false);
      assertThat(run("get_focused").get("floating").asBoolean()).isEqualTo(y == 8);
    }
  }

  @Test
  void realI3barGetsItsBlockAndFollowsTheBarCommand() {
    startWith("bar {\n i3bar_command i3bar\n position top\n colors {\n background #123456\n }\n}");
    Window window = open();
    eventually(() -> app.pixel(900, 5), 0x123456);
    eventually(() -> assertThat(app.outer(window).y()).isPositive());
    session.output("i3-msg", "bar mode invisible");
    eventually(() -> app.outer(window), SCREEN);
  }

  @Test
  void nagbarDocksAndI3InputSendsItsCommand() {
    startWith("");
    Window window = open();
    session.spawn("i3-nagbar", "-m", "hello");
    eventually(() -> assertThat(app.outer(window).y()).isPositive());
    session.spawn("i3-input", "-F", "workspace %s", "-l", "1");
    // It draws itself only once it has the keyboard.
    eventually(
        () ->
            assertThat(app.overlays())
                .anyMatch(area -> area.width() < 1000 && app.colours(area).contains(0xff0000)));
    user.press("7");
    eventually(() -> assertThat(run("get_workspaces").findValuesAsText("name")).contains("7"));
  }

  @Test
  void treeFromI3SaveTreeKeepsItsPlacesThroughARestart() {
    startWith("");
    List<Window> old = List.of(show(app.create("A")), show(app.create("B")));
    session.output("i3-msg", "resize set width 75 ppt");
    String saved =
        session
            .output("i3-save-tree", "--workspace", "1")
            .replaceAll("// (\"class\": \"[^\"]*\"),?", "$1");
    old.forEach(this::destroy);
    session.output("i3-msg", "append_layout " + session.write("layout.json", saved));
    Window second = show(app.create("B"));
    assertThat(app.outer(second)).isEqualTo(new Rectangle(480, 0, 1440, 1080));
    restart();
    assertThat(app.outer(show(app.create("A")))).isEqualTo(new Rectangle(0, 0, 480, 1080));
  }

  @Test
  void unevenBorderAndIndicatorAreDrawnAndOutlastARestart() {
    startWith("hide_edge_borders vertical\nclient.focused #0000ff #0000ff #ffffff #ff0000 #0000ff");
    Window window = open();
    run("split", "kind", "column");
    eventually(() -> List.of(app.pixel(900, 0), app.pixel(900, 1079)), List.of(0x0000ff, 0xff0000));
    restart();
    run("container_layout", "kind", "row");
    eventually(() -> app.pixel(900, 1079), 0x0000ff);
    assertThat(app.outer(window)).isEqualTo(SCREEN);
  }

  @Test
  void buttonIsBoundOnBordersAlone() {
    startWith(
        "default_border normal 10\nbindsym --border --exclude-titlebar button3 floating enable");
    open();
    for (int y : List.of(500, 8, 1075)) {
      user.point(500, y);
      user.button(3, true);
      user.button(3, false);
      assertThat(run("get_focused").get("floating").asBoolean()).isEqualTo(y == 1075);
    }
  }

  @Test
  void hiddenBarShowsWhileItsModifierIsHeld() {
    startWith("bar {\n mode hide\n position top\n colors {\n background #123456\n }\n}");
    Window window = open();
    assertThat(app.outer(window)).isEqualTo(SCREEN);
    session.output("xdotool", "keydown", "Super_L");
    eventually(() -> app.pixel(900, 5), 0x123456);
    session.output("xdotool", "keyup", "Super_L");
    eventually(() -> assertThat(app.pixel(900, 5)).isNotEqualTo(0x123456));
  }

  @Test
  void socketIsAlsoWhereTheConfigNamesIt() {
    startWith("ipc-socket ~/run/i3.sock");
    eventually(
        () -> assertThat(session.run("sh", "-c", "i3-msg -s ~/run/i3.sock nop").status()).isZero());
  }

  private void startWith(String config) {
    session.write(".config/i3/config", PLAIN_I3 + config + "\n");
    session.write(CONFIG, "gar.load_i3()");
    launch();
  }

  @Test
  void urgencyEndsAMomentAfterItsWorkspaceIsVisited() {
    startWith(PLAIN_I3);
    Window window = open();
    run("i3", "command", "workspace 2");
    app.set(window, "WM_HINTS", "WM_HINTS", 256, 0, 0, 0, 0, 0, 0, 0, 0);
    sync();
    assertThat(run("get_windows").get(0).get("urgent").asBoolean()).isTrue();
    run("i3", "command", "workspace 1");
    eventually(() -> assertThat(run("get_windows").get(0).get("urgent").asBoolean()).isFalse());
  }

  @Test
  void selectedContainerTakesTheKeysFromItsWindow() {
    startWith(PLAIN_I3);
    open();
    Window window = open();
    run("i3", "command", "focus parent");
    sync();
    assertThat(app.focus()).isNotEqualTo(window);
    run("i3", "command", "focus child");
    sync();
    assertThat(app.focus()).isEqualTo(window);
  }
}
