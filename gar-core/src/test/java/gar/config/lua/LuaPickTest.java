package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.config.BoundAction;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestFinder;
import gar.fixtures.TestState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuaPickTest {
  @TempDir Path folder;
  private final TestConfigs configs = new TestConfigs();
  private final TestFinder finder = configs.gar.effects.finder;

  private LuaConfig load(String lua) throws IOException {
    return configs.load(Files.writeString(folder.resolve("init.lua"), lua));
  }

  private void answer(Optional<String> choice) {
    finder.answer.accept(choice);
    configs.taskQueue.runDeferred(Runnable::run);
  }

  @Test
  void functionGetsTheChoiceOrNil() throws IOException {
    BoundAction key =
        load("gar.bind('a', gar.pick({ 'x', 2 }, print, { prompt = 'Which?' }))")
            .config()
            .bindings()
            .get(0)
            .action();
    assertThat(finder.asked).isEmpty();
    configs.run(key);
    answer(Optional.of("x"));
    configs.run(key);
    answer(Optional.empty());
    assertThat(finder.asked).containsOnly("pick [x, 2] Which?");
    assertThat(configs.effects).containsExactly("lua: x", "lua: nil");
  }

  @Test
  void callbackThatFailsOpensNothing() throws IOException {
    configs.run(
        load("gar.bind('a', function() gar.pick({ 'x' }, print) error('late') end)")
            .config()
            .bindings()
            .get(0)
            .action());
    assertThat(finder.asked).isEmpty();
  }

  @Test
  void listGoesWithItsConfig() throws IOException {
    LuaConfig lua = load("");
    lua.eval("gar.pick({ 'x' }, print)");
    lua.close();
    configs.taskQueue.runDeferred(Runnable::run);
    assertThat(finder.asked).endsWith("cancel");
    assertThat(configs.effects).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gar.pick({ {} }, print) | item 1 must be a text",
        "gar.pick({ 'x' }) | function expected",
        "gar.pick({}, print, { promt = 'x' }) | did you mean prompt"
      })
  void mistakeIsNamed(String code, String message) {
    assertThatThrownBy(() -> load(code)).hasMessageContaining(message);
  }

  @Test
  void switcherTakesTheStepOnlyWhileAModifierIsHeld() {
    TestState gar = configs.gar.open(1, 2).run("set switcher true");
    finder.isModifierHeld = true;
    assertThat(gar.run("focus_recent").focus()).isEqualTo(2);
    finder.isModifierHeld = false;
    assertThat(gar.run("focus_recent", "launcher", "overview", "overview false").focus())
        .isEqualTo(1);
    assertThat(finder.asked).endsWith("launcher", "overview toggle", "overview false");
  }
}
