package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The default keys, with real terminals. */
class EverydayTest extends E2eTest {
  @Test
  void terminalsOpenSplitSwapResizeMoveAndClose() {
    session.environment.put("TERMINAL", "xterm");
    start();
    List<Window> terminals = new ArrayList<>();
    for (int count = 1; count <= 3; count++) {
      user.press("super+Return");
      terminals.add(awaitClients(count));
    }
    Window first = terminals.get(0);
    Window last = terminals.get(2);
    assertThat(frames(first, last)).containsExactly(LEFT, new Rectangle(960, 540, 960, 540));

    user.press("super+shift+h", "super+ctrl+l");
    assertThat(app.outer(last)).isEqualTo(new Rectangle(0, 0, 1056, 1080));
    user.press("super+shift+0", "super+0");
    assertThat(app.focus()).isEqualTo(last);
    assertThat(app.outer(last)).isEqualTo(SCREEN);
    assertThat(app.viewable(first)).isFalse();

    user.press("super+shift+q");
    awaitClients(2);
    user.press("super+1");
    assertScreenMatchesGar();
  }

  @Test
  void clickFocusesAndStillReachesTheApplication() {
    start();
    Window left = open();
    open();
    user.click(400, 400, 1);
    assertThat(app.focus()).isEqualTo(left);
    assertThat(app.pixel(0, 500)).isEqualTo(0x5294e2);
    assertThat(app.pixel(1919, 500)).isEqualTo(0x2d2d2d);

    app.clearEvents();
    user.click(400, 400, 1);
    assertThat(app.events(ButtonEvent.class)).hasSize(1);
    assertThat(app.events(FocusIn.class)).isEmpty();
  }

  @Test
  void windowsThatWereThereFirstAreAdoptedOnTheirDesktops() {
    Window here = app.create("App");
    Window there = app.set(app.create("App"), "_NET_WM_DESKTOP", "CARDINAL", 3);
    Stream.of(here, there).forEach(window -> app.x.send(new MapWindow(window)));
    start();
    assertThat(run("get_windows").findValuesAsText("workspace")).containsExactly("1", "4");
    assertScreenMatchesGar();
  }

  @Test
  void closedWindowLeavesTheWallpaper() {
    session.output("xsetroot", "-solid", "#123456");
    start();
    destroy(open());
    assertThat(app.colours(new Rectangle(0, 0, 50, 50))).containsExactly(0x123456);
  }

  @Test
  void programOpensWhereItWasStartedAndTakesNoFocus() {
    start();
    run("exec", "command", "until [ -e ~/go ]; do sleep 0.01; done; exec xterm");
    user.press("super+2");
    Window typing = open();
    session.write("go", "");
    assertThat(app.get(awaitClients(2), "_NET_WM_DESKTOP")).containsExactly(0);
    assertThat(app.focus()).isEqualTo(typing);
  }

  @Test
  void programsStartCleanUnderAnyLocale() {
    session.environment.putAll(Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Dmine"));
    start();
    // Signal 32 is the C library's own, and GAR_DISPLAY tells a nested gar that it is one.
    run(
        "exec",
        "command",
        "{ echo é😀 $LC_ALL $JAVA_TOOL_OPTIONS; env | grep -v ^GAR_DISPLAY= | grep -cE '^(GAR_|MALLOC)'; grep -E '^Sig(Blk|Ign)' /proc/self/status | grep -c '[08]0000000$';"
            + " echo $(( $(ps -o sid= $$) - $$ )) $(ls /proc/self/fd); } > ~/seen; mv ~/seen ~/done");
    eventually(() -> session.read("done"), "é😀 C -Dmine\n0\n2\n0 0 1 2 3\n");
    eventually(() -> session.run("ps", "--ppid", "" + jvm(), "-o", "stat=").out(), "");
  }
}
