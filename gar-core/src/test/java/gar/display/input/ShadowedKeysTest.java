package gar.display.input;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.ClickArea;
import gar.model.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowedKeysTest {
  @ParameterizedTest
  @CsvSource({
    "super+less, super+shift+comma",
    "super+a, super+code:38",
    "super+exclam, super+shift+1"
  })
  void bindingThatAnotherOneShadowsIsNamedWithBothLines(String lost, String winner) {
    List<Binding> others =
        List.of(
            bind("super+comma", "default.lua:7"),
            bind("super+1", "default.lua:8"),
            bind(winner, "default.lua:9"));
    assertThat(
            ShadowedKeys.onUsKeyboard(
                Lists.with(others, bind(lost, "init.lua:2")), Settings.DEFAULTS))
        .containsExactly(
            "init.lua:2: \"%s\" never runs, since on a US keyboard it is the same key as \"%s\" at default.lua:9"
                .formatted(lost, winner));
  }

  @Test
  void defaultBindingGivesWayInSilence() {
    assertThat(
            ShadowedKeys.onUsKeyboard(
                List.of(bind("super+a", "default.lua:1"), bind("super+code:38", "init.lua:1")),
                Settings.DEFAULTS))
        .isEmpty();
  }

  @Test
  void symbolThatFindsAnotherKeyOrIsNotOnTheMainBlockIsNotShadowed() {
    assertThat(
            ShadowedKeys.onUsKeyboard(
                Lists.map(
                    List.of("super+shift+equal", "super+plus", "super+Return", "Print"),
                    spec -> bind(spec, "init.lua:1")),
                Settings.DEFAULTS))
        .isEmpty();
  }

  private static Binding bind(String spec, String source) {
    return new Binding(
        List.of(Binding.Key.parse(spec)),
        "default",
        false,
        ClickArea.ALL,
        null,
        "",
        "",
        source,
        new BoundAction.Calls(List.of(), source));
  }
}
