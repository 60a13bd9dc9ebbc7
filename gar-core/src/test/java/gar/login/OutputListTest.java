package gar.login;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.OutputArrangement;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputListTest {
  private static final String LAPTOP =
      "eDP-1 connected primary 1920x1080+0+0 (normal left inverted) 309mm x 174mm\n   1920x1080     60.02*+\n   1280x720      60.00\n";
  private static final String DARK_LAPTOP = LAPTOP.replace(" 1920x1080+0+0", "");
  private static final String PROJECTOR =
      "HDMI-1 connected (normal left inverted)\n   1600x900      60.00 +\n   1280x720      60.00\n";
  private static final String PULLED =
      "DP-1 disconnected 2560x1440+1920+0 (normal left inverted) 0mm x 0mm\n  2560x1440 (0x4a) 241.500MHz\n";

  private static OutputList list(String... outputs) {
    return OutputList.parse(
        "Screen 0: minimum 320 x 200, current 1920 x 1080\n" + String.join("", outputs));
  }

  private static String line(List<String> arguments) {
    return String.join(" ", arguments).replace("--output ", "");
  }

  @Test
  void listingGivesConnectionPlaceAndModes() {
    assertThat(list(LAPTOP, PROJECTOR, PULLED).all())
        .containsExactly(
            new OutputList.Output(
                "eDP-1", true, true, OptionalInt.of(1920), List.of("1920x1080", "1280x720")),
            new OutputList.Output(
                "HDMI-1", true, false, OptionalInt.empty(), List.of("1600x900", "1280x720")),
            new OutputList.Output("DP-1", false, false, OptionalInt.of(4480), List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "EXTEND, eDP-1 --auto --pos 0x0 HDMI-1 --auto --right-of eDP-1 DP-1 --off",
    "MIRROR, eDP-1 --mode 1280x720 --pos 0x0 HDMI-1 --mode 1280x720 --pos 0x0 DP-1 --off",
    "INTERNAL, eDP-1 --auto --pos 0x0 DP-1 --off",
    "EXTERNAL, HDMI-1 --auto --pos 0x0 eDP-1 --off DP-1 --off"
  })
  void arrangementStartsFromTheBuiltInScreenWhereverThatIsListed(
      OutputArrangement how, String arguments) {
    assertThat(line(list(PROJECTOR, LAPTOP, PULLED).arranging(how))).isEqualTo(arguments);
  }

  @Test
  void mirrorsWithNoSizeInCommonEachShowTheirOwn() {
    assertThat(
            line(
                list(LAPTOP, PROJECTOR.replace("1280x720", "800x600"))
                    .arranging(OutputArrangement.MIRROR)))
        .isEqualTo("eDP-1 --auto --pos 0x0 HDMI-1 --auto --pos 0x0");
  }

  @Test
  void onADesktopThePrimaryOutputCountsAsInternal() {
    assertThat(
            line(
                list(PROJECTOR, LAPTOP.replace("eDP", "DP")).arranging(OutputArrangement.INTERNAL)))
        .isEqualTo("DP-1 --auto --pos 0x0");
  }

  @Test
  void lastLitOutputIsNeverTurnedOff() {
    assertThatThrownBy(() -> list(LAPTOP).arranging(OutputArrangement.EXTERNAL))
        .hasMessageContaining("eDP-1 stays on");
    assertThat(list(PULLED).unplugging(List.of("DP-1"))).isEmpty();
  }

  @Test
  void newOutputComesOnRightOfTheRightmostUnlessItIsLitOrGone() {
    OutputList outputs =
        list(
            PULLED.replace("disconnected", "connected"),
            LAPTOP,
            PROJECTOR,
            "VGA-1 disconnected (normal)\n");
    assertThat(line(outputs.lighting(List.of("HDMI-1", "eDP-1", "VGA-1"))))
        .isEqualTo("HDMI-1 --auto --right-of DP-1");
  }

  @Test
  void unpluggingLightsTheOthersOnlyIfNoneIsLit() {
    assertThat(line(list(LAPTOP, PROJECTOR, PULLED).unplugging(List.of("DP-1"))))
        .isEqualTo("DP-1 --off");
    assertThat(line(list(DARK_LAPTOP, PULLED).unplugging(List.of("DP-1"))))
        .isEqualTo("DP-1 --off eDP-1 --auto --pos 0x0");
    assertThat(list(DARK_LAPTOP, PULLED).unplugging(List.of())).isEmpty();
  }
}
