package gar.view;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.EnumNames;
import gar.collect.Lists;
import gar.command.Change;
import gar.fixtures.I3Socket;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.State;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateEventTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                  | open 2                         | [window_new 2, window_focus 2]
          open 1 2                | gone 2                         | [window_close 2, window_focus 1]
          open 1 2                | gone 1                         | [window_close 1]
          open 1 2                | swap left                      | [window_move 1, window_move 2]
          open 1 2                | resize right                   | []
          open 1 2                | toggle_floating 1              | [window_move 1, window_state 1]
          open 1                  | move_to_workspace 2            | [window_move 1]
          open 1                  | toggle_fullscreen              | [window_state 1]
          open 1                  | toggle_maximize                | [window_state 1]
          open 1                  | minimize                       | [window_state 1]
          open 1; minimize        | move_to_workspace 2 1          | [window_move 1]
          open 1; scratchpad_move | move_to_workspace 2 1          | []
          open 1                  | workspace 2                    | [workspace_focus]
          open 1                  | mode resize                    | [mode]
          open 1                  | layout grid                    | [workspace_change LAYOUT]
          open 1                  | rename_workspace a             | [workspace_change RENAME]
          open 1                  | move_workspace_to_monitor next | [workspace_change MOVE]
          workspace a true        | workspace b true               | [workspace_change NEW, workspace_focus, workspace_change GONE]
          """)
  void eachChangeIsReportedWithCausesBeforeEffects(String before, String change, String events) {
    assertThat(eventsOf(gar.play(before).state(), gar.play(change).state())).isEqualTo(events);
  }

  @Test
  void titleUrgencyAndMonitorsAreReported() {
    State before = gar.open(1, 2).state();
    gar.dispatch(new Change.HintsChanged(new WindowId(1), new TestHints().title("other").build()))
        .dispatch(new Change.StateRequested(new WindowId(1), WindowState.URGENT, true));
    assertThat(eventsOf(before, gar.state())).isEqualTo("[window_title 1, window_urgent 1]");
    assertThat(eventsOf(gar.state(), gar.plug(TestState.LEFT).state()))
        .startsWith("[monitor_change, workspace_change MOVE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gone 1              | "title":"title 1"
          workspace 2         | "change":"gone"
          open 2; workspace 2 | "name":"2"
          mode resize         | {"name":"resize"}
          """)
  void eventCarriesWhatItIsAbout(String change, String json) {
    State before = gar.play("open 1; workspace a true").state();
    List<StateEvent> events = StateEvent.between(before, gar.play(change).state());
    assertThat(I3Socket.json(Queries.event(events.get(events.size() - 1))).toString())
        .contains(json);
  }

  private static String eventsOf(State before, State after) {
    return Lists.map(
            StateEvent.between(before, after),
            event ->
                EnumNames.of(event.eventType())
                    + (event.window() == null ? "" : " " + event.window())
                    + (event.change() == null ? "" : " " + event.change().kind()))
        .toString();
  }
}
