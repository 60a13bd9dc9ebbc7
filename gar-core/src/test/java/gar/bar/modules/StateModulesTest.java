package gar.bar.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.collect.Lists;
import gar.fixtures.TestOptions;
import gar.fixtures.TestState;
import gar.os.Strftime;
import gar.os.UserLocale;
import gar.os.WallTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules whose text follows from the state. */
class StateModulesTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @Test
  void workspacesAreTheOccupiedAndTheShownInTheirColours() {
    gar.play("workspace 2; open 1; workspace 1").open(2, Map.of("workspace", 3));
    assertThat(blocks("workspaces"))
        .extracting(
            BarBlock::text,
            block -> block.style().underline() != null,
            block -> block.style().background() != null)
        .containsExactly(tuple("1", true, true), tuple("2", false, false), tuple("3", false, true));
  }

  @Test
  void labelsReplaceNamesAndEmptyWorkspacesMayShow() {
    assertThat(blocks("workspaces", "show_empty", true, "labels", Map.of("2", "web")))
        .extracting(BarBlock::text)
        .containsExactly("1", "web", "3", "4", "5");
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
  void hiddenWorkspaceHasAShortForm(String name, boolean strips, String text, String shortText) {
    gar.open(1).call("rename_workspace", "name", name).run("workspace 2");
    assertThat(blocks("workspaces", "strip_numbers", strips).get(0))
        .extracting(BarBlock::text, BarBlock::shortText, BarBlock::name)
        .containsExactly(text, shortText, name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          window_title | workspace 1                                | press Super
          window_title | open 100                                   | title 1…
          window_title | open 1 2; minimize                         | title 1  (1 minimized)
          mode         | mode resize                                | resize
          mode         | workspace 1                                | ''
          layout       | open 1 2                                   | Split
          layout       | layout master_stack                        | Master and stack
          layout       | open 1 2 3; layout monocle; focus_window 2 | Monocle 2/3
          layout       | open 1 2; layout scrolling                 | Scrolling
          layout       | open 1 2 3; layout scrolling               | Scrolling 3/3
          tasks        | open 2 1; minimize; dialog 3 2             | title 2,title 1,title 3
          tasks        | open 1; workspace 2                        | ''
          """)
  void textFollowsTheState(String module, String steps, String texts) {
    gar.play(steps);
    assertThat(
            String.join(
                ",",
                Lists.map(
                    blocks(module, "max_length", 8, "empty_text", "press {mod}"), BarBlock::text)))
        .isEqualTo(texts);
  }

  @Test
  void wheelStepsAndAClickGoesToAWorkspace() {
    gar.play("open 1; workspace 3");
    click("workspaces", 0, BarModule.WHEEL_UP);
    assertThat(gar.focus()).isEqualTo(1);
    gar.play("set workspace_auto_back true");
    click("workspaces", 0, BarModule.LEFT_BUTTON);
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void clickTakesTheNextLayoutAndBringsBackATask() {
    gar.play("open 1 2; minimize");
    click("tasks", 1, BarModule.LEFT_BUTTON);
    assertThat(gar.focus()).isEqualTo(2);
    click("layout", 0, BarModule.LEFT_BUTTON);
    assertThat(gar.state().current().layout().name()).isNotEqualTo("bsp");
  }

  @Test
  void trayIsOnItsOwnMonitorAlone() {
    BarModule tray = Modules.BUILT_IN.get("tray").apply(TestOptions.of("monitor", "R"));
    assertThat(
            Lists.map(
                gar.state().monitors(),
                monitor ->
                    tray.blocks(new BarModule.Context(gar.state(), monitor, BarBlock.line("icon")))
                        .size()))
        .containsExactly(0, 1);
  }

  @Test
  void valuesStayTextInAFormatWithMarkup() {
    assertThat(new Format("<b>{ssid}</b> {up}", true).blocks(Map.of("ssid", "<{up}>", "up", "1")))
        .extracting(BarBlock::text)
        .containsExactly("<b>&lt;{up}&gt;</b> 1");
  }

  @Test
  void clockWakesEachSecondOnlyIfItShowsSeconds() {
    assertThat(
            Stream.of("%a %H:%M Sun", "%T")
                .map(format -> new ClockModule(TestOptions.of("format", format)).millis))
        .containsExactly(60_000L, 1000L);
  }

  @Test
  void namesOfDaysFollowTheLocale() {
    Map<String, String> environment = Map.of("LANG", "fr_FR.UTF-8", "LC_TIME", "de_DE.UTF-8@euro");
    assertThat(
            Strftime.format("%A %B", WallTime.utc(0), UserLocale.of("LC_TIME", environment::get)))
        .isEqualTo("Donnerstag Januar");
    assertThat(UserLocale.name("LC_TIME", name -> "C.UTF-8")).isEmpty();
  }

  private BarModule.Context context() {
    return new BarModule.Context(gar.state(), gar.state().monitors().get(0), List.of());
  }

  private List<BarBlock> blocks(String module, Object... options) {
    return Modules.BUILT_IN.get(module).apply(TestOptions.of(options)).blocks(context());
  }

  private void click(String module, int index, int button) {
    Modules.BUILT_IN
        .get(module)
        .apply(TestOptions.of())
        .click(context(), blocks(module).get(index), button)
        .forEach(gar.store::dispatch);
  }
}
