package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Icon;
import gar.ui.Look;
import gar.ui.Theme;
import gar.ui.View;
import gar.ui.Widget;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListViewTest {
  static final Look LOOK = new Look(Theme.DARK, 1, false);
  static final Rect ROOM = new Rect(0, 28, 1920, 1052);

  private static ListView view(ChoiceList list, Map<Choice, Icon> icons) {
    return new ListView(list, new ListView.Style("Which?", "None", true), icons, LOOK, ROOM);
  }

  static List<String> written(View view) {
    return FixedMetrics.layOut(view).placed().stream()
        .flatMap(
            each ->
                each.widget() instanceof Widget.Text text && !text.text().isEmpty()
                    ? Stream.of(text.text().strip())
                    : Stream.empty())
        .toList();
  }

  @Test
  void linesInSightAreTheItemsAndTheRestAreCounted() {
    ListView view =
        view(
            ChoiceListTest.list("a", "b", "c", "d").on(Keystroke.Key.UP),
            Map.of(Choice.of("c"), new Icon(1, new int[1])));
    assertThat(FixedMetrics.layOut(view).items(ListView.Row.class))
        .extracting(
            each ->
                each.item().index() + each.item().text() + each.item().isSelected() + each.area())
        .containsExactly(
            "1bfalse" + new Rect(8, 65, 656, 36),
            "2cfalse" + new Rect(8, 101, 656, 36),
            "3dtrue" + new Rect(8, 137, 656, 36));
    assertThat(written(view))
        .as("a line with no icon has its initial")
        .containsExactly("Which?", "4 / 4", "B", "b", "c", "D", "d");
  }

  @Test
  void textThatMatchesNothingIsToldSoAndIsNoItem() {
    ListView view = view(ChoiceListTest.list("a").on(new Keystroke.Text("z")), Map.of());
    assertThat(written(view)).containsExactly("z", "None");
    assertThat(FixedMetrics.texts(view)).isEmpty();
  }

  @Test
  void longTextLosesItsStartSoThatTheCaretShows() {
    assertThat(
            written(
                    view(
                        ChoiceListTest.list().on(new Keystroke.Text("x".repeat(900) + "end")),
                        Map.of()))
                .get(0))
        .endsWith("end")
        .hasSizeBetween(45, 50);
  }

  @Test
  void listKeepsItsTopAndFitsASmallMonitor() {
    assertThat(view(ChoiceListTest.list(), Map.of()).place(new Rect(0, 0, 600, 50)))
        .isEqualTo(new Rect(660, 238, 600, 50));
    assertThat(
            Stream.of(1052, 400, 50).map(height -> ListView.rowsIn(ROOM.sized(640, height), LOOK)))
        .containsExactly(10, 5, 1);
  }

  @Test
  void linesStandUnderTheFieldAndOnlyTheSelectedOneHasAGround() {
    ListView view =
        view(ChoiceListTest.list("a", "b"), Map.of(Choice.of("b"), new Icon(1, new int[1])));

    assertThat(FixedMetrics.sketch(view))
        .isEqualTo(
            """
            ground #1b1f27 round 8 at 0,0 672x145
            border #41454e 2+2 round 8 at 0,0 672x145
            ground #5294e2 at 20,16 2x24
            ' Which?' at 22,16 622x24
            ground #41454e at 0,56 672x1
            ground #2a405b round 6 at 8,65 656x36
            ground #454952 round 6 at 20,71 24x24
            'A' at 20,71 24x24
            'a' at 56,65 584x36
            icon at 20,101 24x36
            'b' at 56,101 584x36
            """);
  }
}
