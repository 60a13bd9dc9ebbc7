package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import gar.fixtures.TestBars;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.BarBlock;
import gar.model.BarColors;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarBuilderTest {
  private final TestState gar = TestBars.add(new TestState().withTwoMonitors(), false, false);

  private static final Map<String, List<BarBlock>> OUTPUTS =
      Map.of(
          "tray",
          List.of(BarBlock.of("icon", BarColors.PLAIN)),
          "clock",
          List.of(BarBlock.of("noon", BarColors.PLAIN)));

  @Test
  void eachMonitorListsItsOccupiedAndShownWorkspacesInTheirColours() {
    gar.play("workspace 2; open 1; workspace 1").open(2, Map.of("workspace", 3));
    assertThat(bar(0).left())
        .extracting(item -> item.block().text(), item -> item.block().colors())
        .containsExactly(
            tuple("1", TestBars.FOCUSED),
            tuple("2", TestBars.UNFOCUSED),
            tuple("3", TestBars.URGENT),
            tuple("bsp", BarColors.PLAIN));
    assertThat(bar(1).left().get(0).block().colors()).isEqualTo(TestBars.VISIBLE);
  }

  @Test
  void modeShowsUnlessItIsTheDefaultOne() {
    gar.run("mode resize");
    assertThat(bar(0).left())
        .contains(new BarStrip.Item("mode", BarBlock.of("resize", TestBars.URGENT)));
  }

  @Test
  void trayIsOnItsOwnMonitorAlone() {
    assertThat(bar(0).right()).extracting(BarStrip.Item::module).containsExactly("clock");
    assertThat(bar(1).right()).extracting(BarStrip.Item::module).containsExactly("tray", "clock");
    assertThat(BarBuilder.trayKey(gar.state()))
        .contains(BarBuilder.surfaces(gar.state(), OUTPUTS).get(1).key());
    assertThat(Stream.of("bar R", "tabs 11").map(BarBuilder::isBar)).containsExactly(true, false);
    assertThat(BarBuilder.trayKey(new TestState().state())).isEmpty();
    assertThat(BarBuilder.surfaces(new TestState().state(), OUTPUTS)).isEmpty();
    assertThat(List.of(bar(1).iconSide(), bar(1).background())).containsExactly(24, 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workspace 1        | press Super
          open 10            | title 10
          open 100           | title 1…
          open 1 2; minimize | title 1  (1 minimized)
          """)
  void titleIsCutAndCountsWhatIsMinimized(String steps, String text) {
    gar.play(steps);
    assertThat(bar(0).center().get(0).block().text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12: mail | false | 12: mail | 12
          12: mail | true  | mail     | mail
          12       | true  | 12       | 12
          notes    | false | notes    | not…
          """)
  void hiddenWorkspaceHasAShortForm(
      String name, boolean stripNumbers, String text, String shortText) {
    TestBars.add(
        gar.open(1).call("rename_workspace", "name", name).run("workspace 2"), false, stripNumbers);
    assertThat(bar(0).left().get(0).block())
        .extracting(BarBlock::text, BarBlock::shortText, BarBlock::name)
        .containsExactly(text, shortText, name);
  }

  @Test
  void hiddenBarLiesAboveTheScreen() {
    assertThat(BarBuilder.surfaces(gar.run("toggle_bar").state(), OUTPUTS).get(1).rect())
        .isEqualTo(new Rect(1920, -60, 1280, 30));
  }

  private BarStrip bar(int monitor) {
    return (BarStrip) BarBuilder.surfaces(gar.state(), OUTPUTS).get(monitor).content();
  }
}
