package gar.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      #5294e2 | #5294e2
      F0a | #ff00aa
      '#11223380' | #112233
      rgb(1, 2, 3) | #010203
      rgba(255,0,0,0.5) | #ff0000
      Steel Blue | #4682b4
      """)
  void colourIsReadInEveryNotation(String given, String meant) {
    assertThat(Setting.BORDER_COLOR_URGENT.type().toPlain(Setting.BORDER_COLOR_URGENT.parse(given)))
        .isEqualTo(meant);
  }

  @Test
  void wrongValueIsRefusedWithWhatWouldBeRight() {
    assertThatThrownBy(() -> Setting.BORDER_WIDTH.parse("wide"))
        .hasMessage("border_width must be a whole number from 0 to 100, not \"wide\"");
    assertThatThrownBy(() -> Setting.BORDER_COLOR_URGENT.parse("#12"))
        .hasMessageContaining("must be a colour");
    assertThatThrownBy(() -> Setting.WORKSPACES.parse(List.of("a", "a")))
        .hasMessageContaining("different names");
    assertThatThrownBy(() -> Call.parse(Command.FOCUS))
        .hasMessage(
            "focus: direction must be one of left, right, up, down, next, prev, but is missing");
  }

  @Test
  void misspeltNameGetsTheNearestOne() {
    assertThatThrownBy(() -> Command.named("swop"))
        .hasMessage("Unknown command: swop (did you mean swap?)");
    assertThatThrownBy(() -> Setting.named("gap_iner")).hasMessageContaining("gap_inner");
    assertThatThrownBy(() -> Call.named(Command.SWAP, Map.of("dir", "up")))
        .hasMessageContaining("takes only direction, window");
  }

  @Test
  void aliasesAndHyphensNameTheSameCommand() {
    assertThat(Stream.of("close_window", "force-close-window", "get_monitors").map(Command::named))
        .containsExactly(Command.CLOSE, Command.FORCE_CLOSE, Command.GET_OUTPUTS);
  }

  @Test
  void callFindsItsArgumentsByIdentityAndChecksThem() {
    Call call = Call.to(Command.MODE).with(Parameter.MODE, "resize");
    assertThat(call.get(Parameter.MODE)).isEqualTo("resize");
    assertThatThrownBy(() -> call.get(Parameter.NAME)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Call.to(Command.RESIZE).with(Parameter.AMOUNT, 2.0))
        .hasMessageContaining("resize: amount must be");
  }

  @Test
  void growthMayBeNegativeAndASizeMayNot() {
    assertThat(Stream.of(-10, "-10%", -0.25).map(by -> Parameter.GROWTH.type().parse("by", by)))
        .containsExactly(new Length.Pixels(-10), new Length.Percent(-10), new Length.Percent(-25));
    for (Object size : List.of(-10, "-10%", -0.25, "0%")) {
      assertThatThrownBy(() -> Parameter.FRAME_WIDTH.type().parse("width", size))
          .hasMessageContaining("width must be");
    }
  }

  @Test
  void listOfWordsNeedsAProgramAndOnlyText() {
    for (Object words :
        List.of(List.of(), List.of(""), List.of("a", List.of()), List.of("a", "\0"))) {
      assertThatThrownBy(() -> Call.parse(Command.EXEC, words))
          .hasMessageContaining("or a list of a program and its arguments");
    }
  }

  @Test
  void alphaIsKeptOnlyWhereItIsAskedFor() {
    assertThat(
            Stream.of("#10203080", "rgba(16, 32, 48, 0.5)", "#123", "transparent")
                .map(text -> ColorType.WITH_ALPHA.parse("c", text)))
        .containsExactly(0x80102030, 0x80102030, 0xFF112233, 0);
    assertThat(ColorType.COLOR.parse("c", "#10203080")).isEqualTo(0x102030);
  }
}
