package gar.paint;

import static org.assertj.core.api.Assertions.assertThat;

import gar.geometry.Rect;
import gar.ui.Font;
import gar.ui.Insets;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** These tests draw with the real Pango and cairo, and need no X server. */
class PainterTest {
  private static final Font FONT = new Font("DejaVu Sans 12", 1);
  private final List<String> warnings = new ArrayList<>();
  private final Painter painter = new Painter("", warnings::add);

  @Test
  void roundCornersAreClearAndCanBeCut() {
    try (Pixels pixels = paint(Widget.nothing().filled(0xFFFF0000, 8).sized(40, 20))) {
      assertThat(List.of(pixels.at(0, 0), pixels.at(20, 10))).containsExactly(0, 0xFFFF0000);
      List<Rect> outline = pixels.cutCorners();
      assertThat(outline)
          .hasSizeGreaterThan(4)
          .allSatisfy(part -> assertThat(pixels.at(part.x(), part.y())).isEqualTo(0xFFFF0000));
    }
  }

  @Test
  void borderHasItsOwnWidthOnEachSide() {
    try (Pixels pixels =
        paint(Widget.nothing().bordered(0xFF00FF00, new Insets(0, 0, 3, 1), 0).sized(10, 10))) {
      assertThat(
              List.of(
                  pixels.at(5, 0),
                  pixels.at(5, 6),
                  pixels.at(5, 7),
                  pixels.at(0, 3),
                  pixels.at(9, 3)))
          .containsExactly(0, 0, 0xFF00FF00, 0xFF00FF00, 0);
    }
  }

  @Test
  void flagAndFamilyAreOnePictureEach() {
    assertThat(List.of(width("🇫🇷", FONT), width("👨‍👩‍👧", FONT)))
        .containsOnly(width("🟥", FONT));
  }

  @Test
  void textGrowsWithTheScaleAndBoldness() {
    assertThat(width("Hamburg", FONT.times(2)))
        .isBetween(2 * width("Hamburg", FONT) - 6, 2 * width("Hamburg", FONT) + 6);
    assertThat(width("Hamburg", FONT.bold())).isGreaterThan(width("Hamburg", FONT));
  }

  @Test
  void markupColoursItsSpanOnlyWhenAskedFor() {
    Widget.Text text = Widget.text("<span background='#0000ff'>   </span>", FONT, 0xFFFFFFFF);
    try (Pixels marked = paint(text.asMarkup(true));
        Pixels plain = paint(text)) {
      assertThat(marked.at(3, 8)).isEqualTo(0xFF0000FF);
      assertThat(plain.width).isGreaterThan(10 * marked.width);
    }
  }

  @Test
  void badMarkupAndAMissingFontAreNamedOnceAndTheTextShows() {
    Widget.Text text = Widget.text("<b>open", new Font("No Such Font 12", 1), 0).asMarkup(true);
    assertThat(painter.layOut(metrics -> Widget.row(0, text, text)).size().width())
        .isGreaterThan(100);
    assertThat(warnings)
        .satisfiesExactly(
            font -> assertThat(font).contains("No Such Font"),
            markup -> assertThat(markup).contains("<b>open"));
  }

  @Test
  void genericAndInstalledFontsAreNotMissing() {
    assertThat(
            Fonts.missing(
                List.of(
                    "sans 9",
                    "monospace:size=9",
                    "Sans-Serif bold 10",
                    "dejavu serif",
                    "DejaVu Sans, Gone 9")))
        .singleElement()
        .asString()
        .contains("\"Gone\"");
  }

  @Test
  void textOfAnyLengthStaysWithinItsLines() {
    Widget text =
        Widget.text("a\0\n".repeat(100_000), FONT, 0).wrapped(3).sized(200, Widget.NATURAL);
    assertThat(painter.layOut(metrics -> text).size().height()).isBetween(40, 80);
  }

  private int width(String text, Font font) {
    return painter.layOut(metrics -> Widget.text(text, font, 0)).size().width();
  }

  private Pixels paint(Widget widget) {
    WidgetLayout layout = painter.layOut(metrics -> widget);
    return painter.paint(layout, layout.size());
  }
}
