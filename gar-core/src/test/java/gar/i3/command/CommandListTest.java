package gar.i3.command;

import static gar.fixtures.Trees.tile;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import gar.geometry.Point;
import gar.i3.I3Bars;
import gar.ipc.Json;
import gar.placement.OuterGaps;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CommandListTest {
  private static final List<String> WORDS =
      List.of(
          ("workspace number 2 next prev_on_output back_and_forth focus left output move container to scratchpad show position 10 px kill floating enable toggle fullscreen "
                  + "resize grow set width ppt or swap with id mark parent split v layout tabbed all border pixel gaps inner current plus -999999 rename title_format bar center mouse global "
                  + "sticky mark --add --toggle unmark mode exec nop ; ; , \" \\ [ ] [all] [con_id=1] [class=\"Class[12]\"] [title=( [con_mark=a] = 😀 ((a{999}){999}){999}")
              .split(" ", -1));

  private final TestState gar = new TestState().open(1, 2, 3);
  private final List<String> effects = gar.effects.done;

  private String run(String script) {
    return new String(
        Json.write(
            new CommandList(script)
                .run(
                    new I3Context(
                        gar.store,
                        gar.store::dispatch,
                        () -> new Point(0, 0),
                        new I3Bars((event, data) -> {})))),
        UTF_8);
  }

  @Test
  void commaKeepsTheCriteriaAndSemicolonDropsThem() {
    run("[con_id=1] mark a, move container to workspace number 4; floating enable");
    assertThat(gar.tree()).isEqualTo(tile(2));
    assertThat(gar.state().links().marks()).isEqualTo(Map.of("a", new WindowId(1)));
  }

  @Test
  void quotedTextStaysOneArgument() {
    run("exec --no-startup-id \"echo \\\"a;b\\\"\"; [class=\"^Class[12]$\"] kill");
    assertThat(effects).containsExactly("exec echo \"a;b\"", "close 1", "close 2");
  }

  @Test
  void anyOtherCommandFailsByNameAfterThoseBeforeItHaveRun() {
    assertThat(run("nop x; xyzzy h; exit"))
        .startsWith(
            "[{\"success\":true},{\"success\":false,\"parse_error\":true,\"error\":\"Unknown i3 command: xyzzy");
    assertThat(effects).isEmpty();
  }

  @Property(seed = "1", tries = 3000)
  void anyLineGetsResultsAndLosesNoWindow(@ForAll("lines") List<String> words) {
    CommandListTest fresh = new CommandListTest();
    String results = fresh.run(String.join(" ", words));
    assertThat(results).doesNotContain("Exception");
    assertThat(fresh.gar.state().clients()).hasSize(3);
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(WORDS).list().ofMaxSize(8);
  }

  @Test
  void lookAheadMatchesAndOneThatRunsAwayDoesNot() {
    run("[class=\"^(?!Class[12])\"] kill; [title=\"^(?=t)(.*.*.*.*.*.*.*.*.*)*x\"] kill");
    assertThat(effects).containsExactly("close 3");
  }

  @Test
  void markedContainerIsActedOnAndTheFocusStays() {
    gar.run("focus_parent");
    run("mark pair; [con_id=1] focus; [con_mark=pair] move container to workspace 4");
    assertThat(gar.tree()).isEqualTo(tile(1));
    assertThat(gar.state().workspaceOf(new WindowId(2)).tiling().windows()).hasSize(2);
    assertThat(gar.state().current().name()).isEqualTo("1");
  }

  @Test
  void gapsCountTheInnerOneAtTheEdgesToo() {
    run("gaps inner all set 10; gaps top current plus 5; gaps inner all minus 2");
    assertThat(OuterGaps.of(gar.state(), gar.state().current()))
        .isEqualTo(new OuterGaps(8, 8, 13, 8));
    assertThat(OuterGaps.of(gar.state(), gar.state().workspaces().get(1)))
        .isEqualTo(new OuterGaps(8, 8, 8, 8));
  }
}
