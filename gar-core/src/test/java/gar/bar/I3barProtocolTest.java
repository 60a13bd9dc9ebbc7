package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.ui.Insets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I3barProtocolTest {
  private final List<String> limits = new ArrayList<>();
  private final OutputSplitter splitter = new OutputSplitter();

  @Test
  void statusLinesMayBeSpreadOverLinesAndHoldBrackets() {
    splitter.expectJson();
    feed(
        """
        [[{"full_text": "old"}]
        ,[ {"full_text": "<span color='#f00'>a ]\\" &amp; b</span>", "markup": "pango", "min_width": "wide"},
           {"full_text": ""}, {"full_text": "<b>", "color": "no colour", "name": "n"} ],
        [{"full_text": "unfin""");
    List<BarBlock> blocks = I3barProtocol.blocks(splitter.take().orElseThrow(), limits::add);
    assertThat(blocks)
        .extracting(BarBlock::text)
        .containsExactly("<span color='#f00'>a ]\" &amp; b</span>", "<b>");
    assertThat(blocks).extracting(block -> block.style().markup()).containsExactly(true, null);
    assertThat(blocks.get(1).style().foreground()).isNull();
  }

  @Test
  void borderHasAWidthForEachSideAndColoursKeepTheirAlpha() {
    BarBlock block =
        I3barProtocol.blocks(
                "[{\"full_text\": \"x\", \"border\": \"#ff000080\", \"border_top\": 0, \"border_bottom\": 3}]",
                limits::add)
            .get(0);
    assertThat(block.style().border())
        .isEqualTo(new BlockStyle.Edge(ThemeColor.of(0x80FF0000), new Insets(0, 1, 3, 1)));
  }

  @Test
  void blocksPastTheLimitAreReported() {
    assertThat(I3barProtocol.blocks(lineOf(100), limits::add)).hasSize(100);
    assertThat(limits).isEmpty();
    assertThat(I3barProtocol.blocks(lineOf(101), limits::add)).hasSize(100);
    assertThat(limits).singleElement().asString().contains("100 blocks");
  }

  @Test
  void lineHolds64Kibibytes() {
    feed("x".repeat(65_536) + "\n");
    assertThat(splitter.takeOverflow()).isFalse();
    feed("x".repeat(65_537) + "\n");
    assertThat(splitter.takeOverflow()).isTrue();
    assertThat(splitter.take().orElseThrow()).hasSize(65_536);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      {"version": 1}                                        ¦ STOP CONT
      {"version": 1, "stop_signal": 10, "cont_signal": 12}  ¦ 10 12
      {"version": 1, "stop_signal": "9; rm", "cont_signal": 99} ¦ STOP CONT
      {"version": 1, "stop_signal": 0}                      ¦ ''
      """)
  void headerNamesTheSignalsForAHiddenBar(String header, String signals) {
    List<String> sent = new ArrayList<>();
    StatusPause pause = new StatusPause(sent::add);
    pause.setHidden(true);
    assertThat(sent).as("before the header").isEmpty();
    pause.started(I3barProtocol.header(header).orElseThrow());
    pause.setHidden(true);
    pause.setHidden(false);
    pause.ended();
    pause.setHidden(true);
    assertThat(String.join(" ", sent)).isEqualTo(signals);
  }

  private static String lineOf(int blocks) {
    return Collections.nCopies(blocks, "{\"full_text\": \"x\"}").toString();
  }

  private void feed(String output) {
    for (byte each : output.getBytes(UTF_8)) {
      splitter.add(each);
    }
  }
}
