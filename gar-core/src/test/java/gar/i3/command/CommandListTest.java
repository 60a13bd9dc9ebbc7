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
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          focus                      | have to specify
          [class=none] focus         | No window matches
          focus child                | no child
          focus floating             | Failed to find a floating
          focus output X             | Unknown output: X
          focus output               | Expected an output
          scratchpad show            | scratchpad is empty
          [all] scratchpad show      | is in the scratchpad
          [all] mark a               | more than one window
          [all] swap with id 1       | More than one container
          swap with mark none        | Could not find container
          move to mark none          | No container has the mark
          move position 1 2          | not floating
          resize set 0 0             | No second container
          workspace __x              | does not begin with __
          workspace number x         | begins with a number
          rename workspace none to a | not found
          rename workspace to 2      | already exists
          rename workspace to __a    | begins with __
          bar mode hide nobar        | No bar has the id
          shmlog on                  | no counterpart
          append_layout /no/file     | there is no file
          move left 1234567          | at most 6 digits
          mark                       | Expected a mark, but found the end
          kill now                   | the end of the command
          """)
  void refusalSaysWhy(String command, String reason) {
    assertThat(gar.i3Results(command)).contains("\"success\":false", reason);
  }

  @Test
  void commandsOutsideTheTreeBecomeGarsOwn() {
    run(
        "mode resize; reload; restart; exit; [class=\"Class[12]\"] exec a; rename workspace to one");
    assertThat(effects).containsExactly("reload", "restart", "exit", "exec a", "exec a");
    assertThat(gar.state().mode()).isEqualTo("default");
    assertThat(gar.state().current().name()).isEqualTo("one");
    assertThat(gar.i3("mode resize").state().mode()).isEqualTo("resize");
  }

  @Test
  void faultPointsAtItsPlace() {
    assertThat(run("nop; split x"))
        .contains("\"input\":\"nop; split x\",\"errorposition\":\"           ^\"");
    assertThat(new CommandList("nop a; split x").parsedPrefix()).isEqualTo("nop a");
    assertThat(
            Stream.of("nop", "nop; nop", "[all] nop").map(line -> new CommandList(line).isSimple()))
        .containsExactly(true, false, false);
  }

  @Test
  void thousandCommandsAreTheLimit() {
    assertThat(new CommandList("nop;".repeat(1000)).fault()).isEmpty();
    assertThat(new CommandList("nop;".repeat(1001)).fault().orElseThrow())
        .contains("1000 commands");
  }

  @Test
  void commandsOfARuleActOnItsWindowUpToASemicolon() {
    new CommandList("mark a, floating enable; mark b").runFor(gar.i3, new WindowId(1));
    assertThat(gar.state().links().marks())
        .isEqualTo(Map.of("a", new WindowId(1), "b", new WindowId(3)));
    assertThat(gar.client(1).isFloating()).isTrue();
  }

  @Test
  void gapsToggleAndReachEachSide() {
    run(
        "gaps horizontal current toggle 5; gaps vertical current set 3; gaps bottom current toggle 9");
    assertThat(OuterGaps.of(gar.state(), gar.state().current()))
        .isEqualTo(new OuterGaps(5, 5, 3, 0));
    run("gaps outer all plus 2");
    assertThat(OuterGaps.of(gar.state(), gar.state().current()))
        .isEqualTo(new OuterGaps(7, 7, 5, 2));
  }
}
