package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.extension.Xkb;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every action of the default config is in reach on each layout. */
class KeyboardLayoutsTest extends E2eTest {
  /** The default config, with each action replaced by a note of its keys. */
  private static final String NOTING =
      """
      ran = {}
      local bind = gar.bind
      gar.bind = function(spec, action, options)
        local name = (options.mode or "default") .. " " .. spec
        bind(spec, function() ran[name] = true end, options)
        bind(spec, action, { mode = "unused " .. name })
      end
      local folder = "%s/config/"
      for _, part in ipairs({ "finding", "scrolling", "laptop" }) do
        package.loaded["gar.default." .. part] = loadfile(folder .. "default/" .. part .. ".lua")(gar)
      end
      dofile(folder .. "default.lua")
      gar.set("compositor", "none")
      gar.set("lock_before_suspend", false)""";

  private static final List<String> MODIFIERS =
      List.of(
          "", "super+", "super+shift+", "super+ctrl+", "super+ctrl+shift+", "alt+", "alt+shift+");

  /** The keycodes of the main block, F1 and the arrows, less Escape and the modifiers. */
  private static final List<Integer> KEYS =
      IntStream.concat(IntStream.rangeClosed(10, 61), IntStream.of(65, 67, 94, 111, 113, 114, 116))
          .filter(key -> key != 37 && key != 50)
          .boxed()
          .toList();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "us|0",
        "gb|0",
        "de|0",
        "fr|0",
        "fr(bepo)|0",
        "es|0",
        "cz|0",
        "us(dvorak)|0",
        "ru|0",
        "us,ru|0",
        "us,ru|1"
      })
  void everyActionHasAKeyAndDigitsKeepTheDigitRow(String layout, int group) {
    session.output("setxkbmap", layout);
    session.write(CONFIG, NOTING.formatted(Installation.PROJECT));
    launch();
    app.x.send(new Xkb.LatchLockState(group));
    sync();
    for (int key = 10; key <= 19; key++) {
      user.press("super+" + key, "super+shift+" + key);
      int digit = (key - 9) % 10;
      assertThat(takeNotes())
          .containsExactlyInAnyOrder("default mod+" + digit, "default mod+shift+" + digit);
    }
    List<JsonNode> bindings =
        run("get_bindings")
            .valueStream()
            .filter(binding -> !binding.get("mode").asText().startsWith("unused"))
            // Neither a gesture nor a key without a character depends on the layout.
            .filter(
                binding ->
                    !binding
                        .get("spec")
                        .asText()
                        .matches("Super_.|swipe.*|.*(XF86.*|Print|F4)|mod.*Escape"))
            .toList();
    Set<String> reached = new HashSet<>();
    for (String mode :
        bindings.stream().map(binding -> binding.get("mode").asText()).distinct().toList()) {
      run("mode", "name", mode);
      for (String modifiers : mode.equals("default") ? MODIFIERS : List.of("")) {
        KEYS.forEach(key -> user.type(modifiers + key));
      }
      reached.addAll(takeNotes());
    }
    assertThat(reached)
        .containsAll(
            bindings.stream()
                .map(binding -> binding.get("mode").asText() + " " + binding.get("spec").asText())
                .toList());
    ipc.call("exit");
    Session.statusOf(gar);
    assertThat(log()).doesNotContain("WARN", "skipped");
  }

  private List<String> takeNotes() {
    JsonNode notes = run("eval", "code", "local notes = ran ran = {} return notes");
    return notes.properties().stream().map(Map.Entry::getKey).toList();
  }
}
