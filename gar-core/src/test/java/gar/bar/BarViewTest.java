package gar.bar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import gar.bar.modules.Modules;
import gar.fixtures.FixedMetrics;
import gar.fixtures.TestBars;
import gar.fixtures.TestHints;
import gar.fixtures.TestOptions;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.ui.Insets;
import gar.ui.Theme;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BarViewTest {
  private final TestState gar = TestBars.add(new TestState(), false, 0);
  private final Map<String, List<BarBlock>> said = new HashMap<>();

  @Test
  void middleLiesInTheMiddleAndTheRightAtTheEdge() {
    said.put("cpu", BarBlock.line("50"));
    gar.open(1);
    assertThat(items(bar(module("workspaces"), module("window_title"), module("cpu"))))
        .extracting(WidgetLayout.Found::area)
        .containsExactly(
            new Rect(0, 0, 30, 30), new Rect(917, 0, 86, 30), new Rect(1884, 0, 36, 30));
  }

  @Test
  void titleGivesWayFirst() {
    said.put("cpu", BarBlock.line("x".repeat(180)));
    gar.open(1, new TestHints().title("t".repeat(90)));
    assertThat(items(bar(module("workspaces"), module("window_title"), module("cpu"))))
        .extracting(found -> found.area().width())
        .containsExactly(30, 74, 1816);
  }

  @Test
  void focusedWorkspaceAndTheOtherModulesStayInSightHoweverManyThereAre() {
    gar.run("set dynamic_workspaces true");
    for (int i = 1; i <= 150; i++) {
      gar.run("workspace " + (100 + i)).open(i);
    }
    said.put("cpu", BarBlock.line("50"));
    gar.run("workspace 200");
    assertThat(items(bar(module("workspaces"), module("window_title"), module("cpu"))))
        .extracting(found -> found.item().text())
        .contains("199", "200", "201", "title 100", "50")
        .doesNotContain("101");
  }

  @Test
  void stateStylesABlockByItsFigureAndTheBlocksOwnColourWins() {
    BlockStyle red = BlockStyle.colors(ThemeColor.of(1), ThemeColor.of(2));
    ShownModule module =
        new ShownModule(
            "m",
            module("cpu").module(),
            BlockStyle.colors(ThemeColor.of(3), null),
            List.of(new ShownModule.FigureStyle(Double.NEGATIVE_INFINITY, 15, red)),
            Map.of(),
            null);
    assertThat(
            Stream.of("BAT 14%", "BAT 15%", "none")
                .map(text -> module.styleOf(BarBlock.of(text, BlockStyle.PLAIN)).foreground()))
        .containsExactly(ThemeColor.of(1), ThemeColor.of(3), ThemeColor.of(3));
    assertThat(
            module
                .styleOf(BarBlock.of("1", BlockStyle.colors(ThemeColor.of(4), null)))
                .foreground())
        .isEqualTo(ThemeColor.of(4));
  }

  @Test
  void paddingAndSpacingKeepBlocksApart() {
    said.put("cpu", BarBlock.line("50"));
    Bar bar =
        new Bar(
            null,
            null,
            Theme::rule,
            List.of(),
            0,
            Insets.of(3, 10),
            6,
            List.of(module("workspaces"), module("cpu")),
            List.of(),
            List.of());
    assertThat(items(bar))
        .extracting(WidgetLayout.Found::area)
        .containsExactly(new Rect(10, 3, 26, 24), new Rect(42, 3, 36, 24));
  }

  @Test
  void alphaCountsOnlyUnderACompositor() {
    Bar bar =
        new Bar(
            ThemeColor.of(0x80102030),
            null,
            Theme::rule,
            List.of(),
            0,
            Insets.NONE,
            0,
            List.of(),
            List.of(),
            List.of());
    assertThat(
            Stream.of(false, true)
                .map(
                    composited ->
                        BarView.surfaces(gar.state(), bar, said, composited).get(0).content())
                .map(
                    view ->
                        tuple(
                            view.isTranslucent(),
                            ((Widget.Filled) FixedMetrics.layOut(view).placed().get(1).widget())
                                .color())))
        .containsExactly(tuple(false, 0xFF102030), tuple(true, 0x80102030));
  }

  @Test
  void hiddenBarLiesAboveTheScreen() {
    assertThat(
            BarView.surfaces(gar.run("toggle_bar").state(), Bar.EMPTY, said, false).get(0).rect())
        .isEqualTo(new Rect(0, -60, 1920, 30));
  }

  private static ShownModule module(String name) {
    return new ShownModule(
        name,
        Modules.BUILT_IN.get(name).apply(TestOptions.of()),
        BlockStyle.PLAIN,
        List.of(),
        Map.of(),
        null);
  }

  private static Bar bar(ShownModule left, ShownModule center, ShownModule right) {
    return new Bar(
        null,
        null,
        Theme::rule,
        List.of(),
        0,
        Insets.NONE,
        0,
        List.of(left),
        List.of(center),
        List.of(right));
  }

  private List<WidgetLayout.Found<BarItem>> items(Bar bar) {
    return FixedMetrics.layOut(BarView.surfaces(gar.state(), bar, said, false).get(0).content())
        .items(BarItem.class);
  }
}
