package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabKey;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyboardTest extends E2eTest {
  /**
   * The tap on Super is bound, so each of these keys waits until gar has answered that modifier.
   */
  @Test
  void requestSeesEveryKeyThatCameBeforeIt() {
    start();

    for (int i = 0; i < 50; i++) {
      int workspace = 2 + i % 2;
      user.type("super+" + workspace);
      app.x.sync();

      assertThat(ipc.call("get_tree").get("focused_workspace").asInt()).isEqualTo(workspace);
    }
  }

  /** Notes which binding ran, and does nothing else. */
  private static final String NOTE =
      "ran = {} function note(spec, options) gar.bind(spec, function() ran[#ran + 1] = spec end, options) end\n";

  private List<String> ran() {
    return run("eval", "code", "ran").valueStream().map(JsonNode::asText).toList();
  }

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
        "gar.bind('mod+q', gar.workspace(2), { release = true }) gar.bind('mod+button5', gar.workspace(3))");
    user.key("super", true);
    user.key("q", true);
    assertThat(desktop()).isZero();
    user.key("q", false);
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
  void keysOfTheDefaultModeReachTheApplicationInAnother() {
    start();
    open();
    user.press("super+r", "super+2");
    eventually(
        () ->
            assertThat(app.events(KeyEvent.class))
                .filteredOn(KeyEvent::pressed)
                .extracting(KeyEvent::detail)
                .contains(user.keycode("2")));
    assertThat(desktop()).isEqualTo(0);
    user.press("Escape", "super+2");
    assertThat(desktop()).isEqualTo(1);
  }

  @Test
  void windowOpensAfterAllTheKeysThatCameBeforeIt() {
    start();
    Window window = app.create("App");
    whileStopped(
        () -> {
          List.of("super+2", "super+3").forEach(user::type);
          app.x.send(new MapWindow(window));
        });
    eventually(app::focus, window);
    sync();
    assertThat(app.get(window, "_NET_WM_DESKTOP")).containsExactly(2);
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

  @Test
  void symbolIsFoundBehindShiftAndAltGrAndTakesNoPlainKey() {
    session.output("setxkbmap", "de");
    session.write(
        CONFIG,
        NOTE
            + "note('mod+greater') note('mod+at') note('mod+q') note('mod+altgr+e') note('win+code:38')");
    launch();
    user.press("super+shift+94", "super+108+24", "super+24", "super+108+26", "super+38");
    assertThat(ran())
        .containsExactly("mod+greater", "mod+at", "mod+q", "mod+altgr+e", "win+code:38");
  }

  @Test
  void keypadFollowsNumLock() {
    session.write(CONFIG, NOTE + "note('mod+KP_1') note('mod+KP_End')");
    launch();
    user.press("super+87", "Num_Lock", "super+87");
    assertThat(ran()).containsExactly("mod+KP_End", "mod+KP_1");
  }

  @Test
  void bindingOnSuperAloneLetsAnotherProgramsShortcutThrough() {
    session.write(CONFIG, NOTE + "note('Super_L', { release = true })");
    launch();
    app.x.send(new GrabKey(app.root, ModMask.MOD_4, 38, InputRequests.ASYNC));
    user.key("super", true);
    user.press("a");
    user.key("super", false);
    assertThat(app.events(KeyEvent.class)).extracting(KeyEvent::detail).contains(38);
    assertThat(ran()).isEmpty();
    user.key("super", true);
    user.key("super", false);
    assertThat(ran()).containsExactly("Super_L");
  }

  @Test
  void autoRepeatNeitherCancelsAReleaseBindingNorRepeatsClose() {
    start(
        NOTE
            + "note('mod+x', { release = true }) gar.bind('mod+x', function() ran[#ran + 1] = 'press' gar.close() end)");
    show(app.set(app.create("App"), "WM_PROTOCOLS", "ATOM", "WM_DELETE_WINDOW"));
    user.key("super", true);
    user.key("x", true);
    eventually(() -> assertThat(ran()).hasSizeGreaterThan(2));
    user.key("x", false);
    assertThat(ran()).endsWith("mod+x");
    assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1);
  }
}
