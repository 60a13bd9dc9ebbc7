package gar.i3;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Command;
import gar.command.Commands;
import gar.command.TestState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CommandListTest {
  private static final List<String> WORDS =
      List.of(
          ("workspace number 2 next prev_on_output back_and_forth focus left output move container to scratchpad show position 10 px kill floating enable toggle fullscreen "
                  + "sticky mark --add --toggle unmark mode exec nop ; ; , \" \\ [ ] [all] [con_id=1] [class=\"Class[12]\"] [title=( [con_mark=a] = 😀 ((a{999}){999}){999}")
              .split(" ", -1));

  private final TestState store = new TestState().open(1, 2, 3);
  private final List<String> effects = new ArrayList<>();

  private String run(String script) {
    return new CommandList(script)
        .run(
            store,
            call -> {
              if (call.command().kind() == Command.Kind.EFFECT) {
                effects.add(call.toString());
              } else {
                store.change(state -> Commands.apply(state, call));
              }
            })
        .toString();
  }

  @Test
  void commaKeepsTheCriteriaAndSemicolonDropsThem() {
    run("[con_id=1] mark a, move container to workspace number 4; floating enable");
    assertThat(store.tree() + store.state.links().marks()).isEqualTo("2{a=1}");
  }

  @Test
  void quotedTextStaysOneArgument() {
    run("exec --no-startup-id \"echo \\\"a;b\\\"\"; [class=\"^Class[12]$\"] kill");
    assertThat(effects).containsExactly("exec echo \"a;b\"", "close 1", "close 2");
  }

  @Test
  void anyOtherCommandFailsByNameAfterThoseBeforeItHaveRun() {
    assertThat(run("nop x; split h; exit"))
        .startsWith(
            "[{success=true}, {success=false, parse_error=true, error=Unknown i3 command: split");
    assertThat(effects).isEmpty();
  }

  @Property(seed = "1", tries = 3000)
  void anyLineGetsResultsAndLosesNoWindow(@ForAll long seed) {
    Random random = new Random(seed);
    CommandListTest fresh = new CommandListTest();
    String results =
        fresh.run(
            random
                .ints(1 + random.nextInt(8), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(joining(" ")));
    assertThat(results).doesNotContain("Exception");
    assertThat(fresh.store.state.clients()).hasSize(3);
  }
}
