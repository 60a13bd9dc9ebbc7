package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The programs that gar runs for itself are named when they fail, and end when they should. */
class WatchedProgramsTest extends E2eTest {
  private static final String EFFECTS = "gar.set('compositor', 'auto') gar.set('corner_radius', 9)";

  @Test
  void picomOutlastsAReloadARestartAndACrashAndIsStillWatched() {
    start(EFFECTS);
    eventually(this::hasCompositor, true);
    List<Long> picom = processesOf("picom");
    run("reload");
    restart();
    crash();
    sync();
    assertThat(processesOf("picom")).hasSize(1).isEqualTo(picom);

    eventually(
        () ->
            assertThat(session.output("ps", "-L", "-o", "comm=", "-p", "" + jvm()))
                .contains("stderr"));
    session.signal(picom.get(0), "KILL");
    eventually(() -> assertThat(notices()).contains("picom has ended with status 137"));
    run("reload");
    eventually(this::hasCompositor, true);
  }

  @Test
  void compositorThatFailsIsNamedWithItsLastWords() {
    start("gar.set('compositor', 'echo first >&2; echo no backend >&2; exit 3')");
    eventually(() -> assertThat(notices()).contains("status 3", "\nno backend"));
  }

  @Test
  void statusCommandOutlastsAReloadButEndsWithItsChildrenAtACrash() {
    start("gar.bar = { status_command = '(sleep 1001 &); exec sleep 1002' }");
    eventually(() -> assertThat(processesOf("sleep 100")).hasSize(2));
    List<Long> first = processesOf("sleep 100");
    run("reload");
    assertThat(processesOf("sleep 100")).isEqualTo(first);
    crash();
    eventually(
        () -> assertThat(processesOf("sleep 100")).hasSize(2).doesNotContainAnyElementsOf(first));
  }

  @Test
  void statusCommandIsStoppedWhileTheBarIsHidden() {
    session.write("status", "echo '{\"version\": 1}'; echo '[[]'; exec sleep 1000");
    start("gar.bar = { status_command = 'sh ~/status' }");
    eventually(() -> assertThat(processesOf("sleep 100")).hasSize(1));
    String pid = processesOf("sleep 100").get(0).toString();
    run("toggle_bar");
    eventually(() -> session.output("ps", "-o", "state=", "-p", pid), "T");
    run("toggle_bar");
    eventually(() -> session.output("ps", "-o", "state=", "-p", pid), "S");
  }

  private boolean hasCompositor() {
    return !app.x.ask(new GetSelectionOwner(app.atom("_NET_WM_CM_S0"))).get().isNone();
  }
}
