package gar.paint;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.scene.BarStrip;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no fonts, text takes no room, so each item is as wide as its least width. */
class BarLayoutTest {

  private static BarStrip.Item item(String module, int width) {
    return new BarStrip.Item(
        module,
        new BarBlock(
            "long",
            "short",
            BarColors.PLAIN,
            new BarBlock.Spacing(width, "", 0, false, 0),
            "",
            ""));
  }

  private static List<BarLayout.Placed> place(
      BarStrip.Item left, BarStrip.Item center, BarStrip.Item right) {
    return new BarLayout(
            new BarStrip(
                "L",
                300,
                20,
                1,
                new BarSettings.Look(0, 0, 0, List.of()),
                List.of(left),
                List.of(center),
                List.of(right)),
            new Typeface(List.of(), new Fallbacks()))
        .items();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10  | 100 | 50  | [0+10, 100+100, 250+50]
          150 | 100 | 10  | [0+150, 150+100, 290+10]
          100 | 250 | 100 | [0+100, 100+100, 200+100]
          200 | 50  | 200 | [0+200, 200+100]
          """)
  void titleIsCentredAndGivesUpRoomFirst(int left, int title, int right, String places) {
    assertThat(
            Lists.map(
                place(item("mode", left), item("window_title", title), item("clock", right)),
                each -> each.area().x() + "+" + each.area().width()))
        .hasToString(places);
  }

  @Test
  void workspacesAreShortenedPastTwoThirdsAndOtherBlocksPastTheWhole() {
    assertThat(place(item("workspaces", 201), item("mode", 9), item("clock", 90)))
        .extracting(BarLayout.Placed::text)
        .containsExactly("short", "long", "long");
    assertThat(place(item("workspaces", 200), item("mode", 9), item("clock", 92)))
        .extracting(BarLayout.Placed::text)
        .containsExactly("long", "short", "short");
  }
}
