package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs each recipe of docs/recipes.md as a user would. */
class RecipesTest extends E2eTest {
  private void startWith(String heading) throws IOException {
    String page = Files.readString(Installation.PROJECT.resolve("docs/recipes.md"));
    int start = page.indexOf("```lua", page.indexOf("## " + heading)) + "```lua".length();
    start(page.substring(start, page.indexOf("```", start)));
  }

  @Test
  void dropDownTerminalStartsHidesAndComesBack() throws IOException {
    startWith("A drop-down terminal");
    user.press("super+grave");
    Window terminal = awaitClients(1);
    assertThat(app.outer(terminal).y()).isZero();
    user.press("super+grave");
    assertThat(app.viewable(terminal)).isFalse();
    user.press("super+2", "super+grave");
    assertThat(app.focus()).isEqualTo(terminal);
  }

  @Test
  void runOrRaiseStartsOnceAndThenGoesThere() throws IOException {
    startWith("Run or raise");
    user.press("super+c");
    Window terminal = awaitClients(1);
    user.press("super+2", "super+c");
    assertThat(app.focus()).isEqualTo(terminal);
  }

  @Test
  void workspacesFollowTheirWindowsNames() throws IOException {
    startWith("Workspaces named");
    open();
    user.press("super+shift+2");
    assertThat(app.text(app.root, "_NET_DESKTOP_NAMES").split("\0", -1))
        .startsWith("1", "2:App", "3");
  }

  @Test
  void threeColumnsKeepTheFirstWindowInTheMiddle() throws IOException {
    startWith("Three columns");
    Window first = open();
    assertThat(app.outer(first)).isEqualTo(new Rectangle(480, 0, 960, 1080));
    List<Rectangle> sides =
        List.of(new Rectangle(1440, 0, 480, 1080), new Rectangle(0, 0, 480, 1080));
    Window[] others = {open(), open()};
    assertThat(frames(others)).isEqualTo(sides);
    restart();
    assertThat(frames(others)).isEqualTo(sides);
    assertScreenMatchesGar();
  }

  @Test
  void pluggedInKeyboardGetsItsLayout() throws IOException {
    startWith("A layout for a plugged-in keyboard");
    sync();
    session.output("xinput", "create-master", "spare");
    eventually(() -> assertThat(session.output("setxkbmap", "-query")).contains("caps:escape"));
  }

  @Test
  void leaderKeyLeadsThroughTwoMoreKeys() throws IOException {
    startWith("A leader key");
    user.press("super+x", "w", "m");
    assertThat(run("get_workspaces").at("/0/layout").asText()).isEqualTo("monocle");
  }
}
