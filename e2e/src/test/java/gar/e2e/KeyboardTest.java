package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.Xkb;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyboardTest extends E2eTest {
  @Test
  void bindingsIgnoreLocksAndFollowTheLayout() {
    start();
    Window left = open();
    Window right = open();
    user.press("Num_Lock", "Caps_Lock", "super+h");
    assertThat(app.focus()).isEqualTo(left);

    session.output("setxkbmap", "us", "-variant", "dvorak");
    sync();
    user.press("super+p"); // Dvorak's l.
    assertThat(app.focus()).isEqualTo(right);

    session.output("setxkbmap", "us,ru", "-variant", ",");
    app.x.send(new Xkb.LatchLockState(1));
    sync();
    user.press("super+h");
    assertThat(app.focus()).isEqualTo(left);

    session.output("setxkbmap", "fr", "-variant", "");
    sync();
    user.press("super+shift+3", "super+3");
    assertThat(desktop()).isEqualTo(2);
    assertThat(app.focus()).isEqualTo(left);
  }

  @Test
  void keyThatTheLayoutLacksIsSkippedWithAWarning() {
    start("gar.bind('Thai_kokai', gar.exit)");
    open();
    user.press("a");
    assertThat(app.events(KeyEvent.class)).hasSize(1);
    eventually(() -> assertThat(log()).contains("init.lua:2: \"Thai_kokai\" is skipped"));
  }

  @Test
  void releaseAndButtonBindingsRun() {
    start(
        "gar.bind('mod+x', gar.workspace(2), { release = true }) gar.bind('mod+button5', gar.workspace(3))");
    user.key("super", true);
    user.key("x", true);
    assertThat(desktop()).isZero();
    user.key("x", false);
    assertThat(desktop()).isEqualTo(1);
    user.button(5, true);
    assertThat(desktop()).isEqualTo(2);
  }

  @Test
  void modeTakesPlainKeysUntilEscapeHoweverFastTheyCome() {
    start();
    open();
    Window window = open();
    List.of("super+r", "l", "Escape", "l").forEach(user::type);
    eventually(() -> assertThat(app.events(KeyEvent.class)).hasSize(2)); // Super, and the last l.
    assertThat(app.outer(window).width()).isEqualTo(1056);
  }

  @Test
  void altTabWalksUntilAltIsReleased() {
    start();
    Window first = open();
    open();
    Window last = open();
    user.key("alt", true);
    user.press("Tab", "Tab");
    user.key("alt", false);
    assertThat(app.focus()).isEqualTo(first);
    user.press("alt+Tab");
    assertThat(app.focus()).isEqualTo(last);
  }
}
