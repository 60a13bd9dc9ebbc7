package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Cursor;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabKeyboard;
import gar.x11.protocol.InputRequests.GrabPointer;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and {@code pick}. */
class ListTest extends E2eTest {
  @Test
  void keyThatOpenedAListClosesIt() {
    start(
        "gar.bind('mod+q', function() runs = (runs or 0) + 1 gar.pick({'one'}, function(line) answer = line or 'none' end) end)");
    user.press("super+q");
    eventually(() -> assertThat(listed("pick")).contains("one"));
    user.press("super+q");
    assertThat(surface("pick").isMissingNode()).isTrue();
    eventually(() -> run("eval", "code", "answer").asText(), "none");
    assertThat(run("eval", "code", "runs").asInt()).isOne();
  }

  private JsonClient pick(String... items) {
    JsonClient client = new JsonClient(socket());
    client.send(
        JsonClient.JSON
            .valueToTree(Map.of("command", "pick", "args", Map.of("items", List.of(items))))
            .toString());
    eventually(() -> assertThat(surface("pick").isMissingNode()).isFalse());
    return client;
  }

  private static String answerTo(JsonClient client) throws IOException {
    try (client) {
      return client.next().get("data").asText();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"super", "super+d"})
  void noKeyIsLostThatComesBeforeTheLauncherShows(String opening) {
    session.write(
        ".local/share/applications/q.desktop",
        "[Desktop Entry]\nType=Application\nName=Qzv\nPath="
            + session.home
            + "/.local\nExec=touch \"$(a b)\" %U");
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("rofi"));
    start();
    Window window = open();
    boolean isTap = opening.equals("super");
    if (isTap) {
      user.key("super", true);
    }
    app.clearEvents();
    whileStopped(
        () -> {
          if (isTap) {
            user.release("super");
          } else {
            user.type(opening);
          }
          List.of("q", "z", "v", "Return").forEach(user::type);
        });
    eventually(() -> assertThat(session.home.resolve(".local/$(a b)")).exists());
    eventually(app::focus, window);
    assertThat(app.events(KeyEvent.class))
        .extracting(KeyEvent::detail)
        .isSubsetOf(user.keycode("super"));
    eventually(
        () -> assertThat(session.read(".local/state/gar/launcher-history")).contains("q.desktop"));
  }

  @Test
  void superOpensNothingWithAnotherKeyOrWhenItIsNotMod() {
    start();
    Window window = open();
    user.press("super+F9", "a");
    assertThat(app.focus()).isEqualTo(window);
    assertThat(app.events(KeyEvent.class))
        .extracting(KeyEvent::detail)
        .contains(user.keycode("F9"), user.keycode("a"));
    run("set", "key", "mod_key", "value", "alt");
    user.press("super");
    assertThat(app.focus()).isEqualTo(window);
  }

  @Test
  void launcherHoldsNoGrabStaysUnderALockerAndGoesWithACrash() {
    start();
    Window window = open();
    Window locker = show(app.unmanaged(SCREEN));
    run("launcher");
    eventually(() -> assertThat(listed("launcher")).isNotEmpty());
    assertThat(app.colours(new Rectangle(900, 200, 50, 400))).containsOnly(0x336699);
    assertThat(app.x.ask(new GrabKeyboard(locker, 0, InputRequests.ASYNC)).get()).isTrue();
    assertThat(app.x.ask(new GrabPointer(locker, 0, Cursor.NONE, 0)).get()).isTrue();
    destroy(locker);
    crash();
    eventually(app::focus, window);
  }

  @Test
  void textThatMatchesNothingRunsAsACommand() {
    start();
    session.write("line", "echo done >~/qzv\n");
    session.spawn("xclip", "-quiet", "-selection", "clipboard", "line");
    eventually(
        () ->
            assertThat(app.x.ask(new GetSelectionOwner(app.atom("CLIPBOARD"))).get().isNone())
                .isFalse());
    run("launcher");
    user.press("ctrl+v", "Return");
    eventually(() -> session.read("qzv"), "done\n");
  }

  @ParameterizedTest
  @CsvSource({
    "de, 21 26 49 65 shift+47, é^Ö",
    "'us,ru', 46 38 ctrl+u 46, д",
    "pl, 108+38 66 38, ąA",
    "us, 38 65 56 ctrl+w 54 BackSpace 40, a d"
  })
  void keysTypeAsTheLayoutSays(String layout, String keys, String text) throws IOException {
    session.output("setxkbmap", layout);
    start();
    run("keyboard_layout");
    JsonClient client = pick();
    user.press(keys.split(" ", -1));
    user.press("Return");
    assertThat(answerTo(client)).isEqualTo(text);
  }

  @Test
  void pointerSelectsChoosesAndCancels() throws IOException {
    start("gar.set('focus_follows_mouse', true)");
    open();
    Window second = open();
    JsonClient client = pick("a", "b", "c");
    Rectangle row =
        JsonClient.JSON.convertValue(
            surface("pick").get("items").get(1).get("geometry"), Rectangle.class);
    user.point(row.x() + 5, row.y() + 5);
    user.button(5, true);
    user.button(5, false);
    eventually(
        () -> surface("pick").findValuesAsText("selected"), List.of("false", "false", "true"));
    user.click(row.x() + 5, row.y() + 5, 1);
    assertThat(answerTo(client)).isEqualTo("b");
    client = pick("a");
    user.click(5, 5, 1);
    assertThat(answerTo(client)).isEqualTo("null");
    assertThat(app.focus()).isEqualTo(second);
    assertThat(app.events(ButtonEvent.class)).isEmpty();
  }

  @Test
  void anotherPickAClientThatLeavesAndARestartCancel() throws IOException {
    start();
    JsonClient first = pick("a");
    JsonClient second = pick("b");
    assertThat(answerTo(first)).isEqualTo("null");
    eventually(() -> listed("pick"), List.of("b"));
    second.close();
    eventually(() -> listed("pick"), List.of());
    JsonClient third = pick("c");
    restart();
    assertThat(answerTo(third)).isEqualTo("null");
  }

  @Test
  void pickTakesFarMoreThanAnyOtherMessage() throws IOException {
    start();
    JsonClient client =
        pick(IntStream.range(0, 100_000).mapToObj(i -> i + "x".repeat(160)).toArray(String[]::new));
    user.press("Up", "Return");
    assertThat(answerTo(client)).startsWith("99999x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/garctl", "lib/gar/garctl"})
  void garctlStandsInForDmenu(String garctl) {
    start();
    String pick = Installation.PREFIX + "/" + garctl + " pick -i -p Which";
    Process chooses =
        session.spawn("sh", "-c", "printf 'one\\n{\"two\"}\\n' | " + pick + " >chosen");
    eventually(() -> listed("pick"), List.of("one", "{\"two\"}"));
    user.press("t", "Return");
    assertThat(List.of(Session.statusOf(chooses), session.read("chosen")))
        .containsExactly(0, "{\"two\"}\n");
    Process cancels = session.spawn("sh", "-c", "echo one | " + pick + " >chosen 2>&1");
    eventually(() -> listed("pick"), List.of("one"));
    user.press("Escape");
    assertThat(List.of(Session.statusOf(cancels), session.read("chosen"))).containsExactly(1, "");
    assertThat(session.run("sh", "-c", "yes | " + pick).err()).contains("16 MiB");
  }
}
