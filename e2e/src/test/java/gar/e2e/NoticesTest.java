package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What gar says on the screen: notices, hints, the key sheet and the question at logout. */
class NoticesTest extends E2eTest {
  @Test
  void keySheetNamesTheConfigAndGoesAtEscapeOrAClick() {
    launch();
    assertThat(notices()).contains("Open a terminal", "gar --init", "init.lua");
    eventually(() -> assertThat(app.overlays()).anyMatch(area -> area.height() > 300));
    user.press("Escape");
    assertThat(notices()).isEmpty();
    open();
    user.press("super+F1");
    assertThat(notices()).contains("Open a terminal");
    user.click(30, 1000, 1);
    assertThat(notices()).isEmpty();
  }

  @Test
  void modeAndSequenceListTheirKeys() {
    start("gar.bind({ 'mod+x', 'b' }, gar.balance, { description = 'Second key' })");
    user.press("super+r");
    eventually(() -> assertThat(notices()).contains("resize", "Done"));
    user.press("Escape", "super+x");
    eventually(() -> assertThat(notices()).contains("B  Second key").doesNotContain("Done"));
    user.press("b");
    assertThat(notices()).isEmpty();
  }

  @Test
  void loggingOutAsksFirst() {
    start();
    user.press("super+shift+e");
    assertThat(notices()).contains("Log out?");
    user.press("n");
    assertThat(notices()).isEmpty();
    user.press("super+shift+e");
    user.type("Return");
    app.x.sync();
    assertThat(Session.statusOf(gar)).isZero();
  }

  @Test
  void noticeGoesByItselfAndAMissingProgramIsNamed() {
    start();
    run("notify", "text", "Tea", "seconds", 0.5);
    run("exec", "command", "no-such-browser");
    eventually(this::notices, "A program was not found\nno-such-browser");
  }

  @Test
  void configWithNoKeyGetsThreeAndItsWarningsAreShownUntilTheyAreMended() {
    session.write(CONFIG, "gar.set('gap_iner', 8)");
    launch();
    assertThat(notices()).contains("gap_iner", "binds no key", "super+shift+r");
    configure("");
    user.press("super+shift+r");
    eventually(this::notices, "");
  }

  @Test
  void initWritesAConfigOnceAndGarctlIndentsAtATerminal() {
    assertThat(session.output("gar", "--init")).contains("init.lua");
    assertThat(session.read(CONFIG)).startsWith("gar.defaults()");
    assertThat(session.run("gar", "--check").err()).isEmpty();
    configure("");
    assertThat(session.run("gar", "--init").status()).isEqualTo(1);
    assertThat(session.read(CONFIG)).contains(PLAIN);
    launch();
    assertThat(
            session
                .output(
                    "script",
                    "-qec",
                    "garctl eval 'return { { a = \"[,\\\\\" }, {} }'",
                    "/dev/null")
                .lines())
        .containsExactly("[", "  {", "    \"a\": \"[,\\\\\"", "  },", "  []", "]");
    assertThat(session.output("garctl", "help", "notify")).startsWith("Usage: garctl notify");
  }

  @Test
  void bindingThatAnotherShadowsOnThisKeyboardIsNamed() {
    start(
        "gar.bind('mod+ctrl+shift+1', gar.close)\ngar.bind('mod+ctrl+shift+exclam', gar.balance)");
    eventually(() -> assertThat(notices()).contains("init.lua:3", "never runs", "init.lua:2"));
  }
}
