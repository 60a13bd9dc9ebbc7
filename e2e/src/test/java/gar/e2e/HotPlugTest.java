package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real RandR outputs, on Xorg's dummy driver. */
class HotPlugTest extends E2eTest {
  private static final Rectangle BIG = new Rectangle(0, 0, 1280, 1024);
  private static final Rectangle SMALL = new Rectangle(1280, 0, 800, 600);
  private static final String BOTH =
      "--output DUMMY0 --mode big --pos 0x0 --primary --output DUMMY1 --mode small --pos 1280x0";

  @Override
  List<String> server() {
    return session.xorg("");
  }

  @BeforeEach
  void plugBoth() {
    Stream.of(
            "--newmode big 80 1280 1281 1282 1283 1024 1025 1026 1027",
            "--newmode small 30 800 801 802 803 600 601 602 603",
            "--addmode DUMMY0 big",
            "--addmode DUMMY1 small",
            BOTH)
        .forEach(this::xrandr);
    start();
  }

  private void xrandr(String arguments) {
    session.output(("xrandr " + arguments).split(" ", -1));
    if (ipc != null) {
      sync();
    }
  }

  @Test
  void workspacesLeaveWithTheirMonitorAndReturnEvenAcrossARestart() {
    Window first = open();
    user.press("super+period");
    Window second = open();
    assertThat(frames(first, second)).containsExactly(BIG, SMALL);

    xrandr("--output DUMMY1 --off");
    assertThat(app.outer(second)).isEqualTo(BIG);
    assertThat(app.viewable(first)).isFalse();
    restart();
    xrandr("--output DUMMY0 --off");
    xrandr(BOTH);
    assertThat(frames(first, second)).containsExactly(BIG, SMALL);
    assertScreenMatchesGar();
  }

  @Test
  void emptyMonitorHoldsTheFocusAndATileCanBeDroppedThere() {
    Window window = open();
    user.point(400, 400);
    user.press("super+l", "a");
    assertThat(app.events(KeyEvent.class)).as("only Super reached the window").hasSize(1);
    user.drag(true, 1, 400, 400, 1500, 300);
    assertThat(app.outer(window)).isEqualTo(SMALL);
    assertThat(app.get(app.root, "_NET_DESKTOP_VIEWPORT")).startsWith(0, 0).endsWith(1280, 0);
  }

  @Test
  void wallpaperStaysWhenAMonitorComes() {
    run("set", "key", "background_color", "value", "#4080c0");
    xrandr("--output DUMMY1 --off");
    WallpaperTest.setWithFeh(session);
    xrandr(BOTH);
    assertThat(List.of(app.pixel(600, 500), app.pixel(1600, 300))).containsOnly(0x00ff00);
  }

  @Test
  void mirrorsKeepTheirNameThroughACrash() {
    open();
    xrandr("--output DUMMY1 --same-as DUMMY0");
    JsonNode outputs = run("get_outputs");
    awaitSaving();
    crash();
    assertThat(run("get_outputs")).isEqualTo(outputs);
  }

  @Test
  void mirrorsAreOneMonitorAndASplitOutputIsTwo() {
    Window window = open();
    xrandr("--output DUMMY1 --same-as DUMMY0");
    assertThat(app.outer(window)).isEqualTo(new Rectangle(0, 0, 800, 600));
    xrandr("--output DUMMY1 --off");
    xrandr("--setmonitor A 640/100x1024/100+0+0 none");
    xrandr("--setmonitor B 640/100x1024/100+640+0 none");
    assertThat(run("get_outputs").findValuesAsText("name")).containsExactly("A", "B");
  }
}
