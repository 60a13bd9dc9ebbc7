package gar.launch;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.config.PicomRule;
import gar.model.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class PicomConfigTest {
  private static final PicomRule RULE = new PicomRule("name = \"x\"", 4, 0.8, true, null);
  private static final Settings SLIDING =
      Settings.DEFAULTS.with(Setting.ANIMATION_OPEN, "slide-in");

  @Test
  void olderVersionsGetListsOfConditions() {
    PicomConfig config = new PicomConfig(SLIDING, List.of(RULE));
    assertThat(config.text(9))
        .contains("opacity-rule = [\"80:name = \\\"x\\\"\", ")
        .doesNotContain("animations", "corner-radius-rules", "\nrules");
    assertThat(config.text(11)).contains("corner-radius-rules = [\"4:name");
  }

  @Test
  void version12GetsRulesAndNoneOfWhatTheyReplace() {
    assertThat(new PicomConfig(SLIDING.with(Setting.BLUR_ENABLED, true), List.of(RULE)).text(12))
        .contains(
            "{ match = \"name = \\\"x\\\"\"; corner-radius = 4; opacity = 0.8; shadow = true; }")
        .doesNotContain(
            "-exclude", "active-opacity", "opacity-rule", "corner-radius-rules", "ovredir", "@:");
  }

  @Test
  void onlyManagedWindowsAreAnimated() {
    assertThat(
            new PicomConfig(SLIDING, List.of())
                .text(12)
                .lines()
                .filter(line -> line.contains("animations")))
        .singleElement()
        .asString()
        .contains(
            "{ match = \"!(",
            "_GAR_SURFACE@ || !WM_STATE@)",
            "preset = \"slide-in\"; duration = 0.2;");
  }

  @Test
  void slideInWithShadowsCropsNothingOnXrender() {
    Settings shadows = SLIDING.with(Setting.SHADOW_ENABLED, true);
    assertThat(new PicomConfig(shadows, List.of()).text(12))
        .contains("\"xrender\"", "offset-y = {")
        .contains("crop-shadow-to-monitor")
        .doesNotContain("slide-in", "crop-x", "crop-y", "crop-width", "crop-height");
    assertThat(new PicomConfig(shadows.with(Setting.BLUR_ENABLED, true), List.of()).text(12))
        .contains("\"glx\"", "\"slide-in\"");
  }

  @Test
  void shadersPathMayBeginWithATilde() {
    assertThat(
            new PicomConfig(Settings.DEFAULTS.with(Setting.PICOM_SHADER, "~/night.glsl"), List.of())
                .text(10))
        .contains(
            "window-shader-fg = \"" + System.getenv().getOrDefault("HOME", "") + "/night.glsl\";");
  }
}
