package gar.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.model.RuleEffects;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleActionsTest {

  @Test
  void partsOfAGeometryMayBeNamedOrListed() {
    RuleEffects effects =
        RuleActions.parse(
            Map.of(
                "position",
                List.of(1, 2),
                "size",
                Map.of("width", "50%"),
                "border",
                3,
                "border_color",
                "red"),
            "init.lua:4");
    assertThat(effects.actions().toPlain())
        .isEqualTo(
            Map.of("x", 1, "y", 2, "width", "50%", "border_width", 3, "border_color", "#ff0000"));
    assertThat(effects.sources()).containsExactly("init.lua:4");
  }

  @Test
  void mistakeIsNamed() {
    assertThat(RuleActions.fault(Map.of("geometry", 1, "border", 1, "sticky", 1))).isEmpty();
    assertThat(RuleActions.fault(Map.of("floting", true)).orElseThrow())
        .contains("did you mean floating");
    assertThatThrownBy(() -> RuleActions.parse(Map.of("size", List.of(1)), ""))
        .hasMessageContaining("size must be a table of width, height");
    assertThatThrownBy(() -> RuleActions.parse(Map.of("size", Map.of("x", 1)), ""))
        .hasMessageContaining("not [x]");
  }
}
