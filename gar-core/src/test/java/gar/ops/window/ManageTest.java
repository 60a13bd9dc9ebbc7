package gar.ops.window;

import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.ActionValues;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows that open, change and close. */
class ManageTest {
  private final TestState gar = new TestState();

  @Test
  void closedWindowLeavesItsSpaceToItsSiblingAndTheFocusToTheLastUsed() {
    gar.open(1, 2, 3).run("focus left", "focus right").close(3);
    assertThat(gar.tree()).isEqualTo(row(1, 2));
    assertThat(gar.focus()).isEqualTo(1);
  }

  @Test
  void lateRuleFloatsAWindowAsARuleInTimeWouldHave() {
    gar.open(1)
        .dispatch(
            new Change.RulesMatched(
                new WindowId(1),
                new RuleEffects(ActionValues.parse(Map.of("floating", true)), List.of()),
                false));
    assertThat(gar.frame(1)).isEqualTo(new Rect(808, 438, 304, 204));
  }

  @Test
  void rulesSetEveryStateAsAWindowOpens() {
    gar.withTwoMonitors()
        .open(
            1,
            Map.of("monitor", "R", "fullscreen", true, "above", true, "sticky", true, "mark", "m"));
    assertThat(gar.workspaceOf(1)).isEqualTo("6");
    assertThat(Stream.of(WindowState.FULLSCREEN, WindowState.ABOVE, WindowState.STICKY))
        .allMatch(gar.client(1)::is);
    assertThat(gar.client(1).isFloating()).isFalse();
    assertThat(gar.state().links().marksOf(new WindowId(1))).containsExactly("m");
  }

  @Test
  void lateRulesDoTheSame() {
    gar.open(1, 2);
    late(1, Map.of("workspace", 3, "floating", true, "x", 7, "y", 8, "above", true, "mark", "m"));
    assertThat(gar.workspaceOf(1)).isEqualTo("3");
    assertThat(gar.place(1)).isEqualTo("7,8 304x204");
    assertThat(Stream.of(WindowState.URGENT, WindowState.ABOVE)).allMatch(gar.client(1)::is);
    assertThat(gar.state().links().marksOf(new WindowId(1))).containsExactly("m");
    late(2, Map.of("fullscreen", true, "sticky", true));
    assertThat(Stream.of(WindowState.FULLSCREEN, WindowState.STICKY)).allMatch(gar.client(2)::is);
  }

  @Test
  void ruleForAScratchpadHidesTheWindowUnlessItGivesTheFocus() {
    gar.open(1)
        .open(2, Map.of("scratchpad", "a"))
        .open(3, Map.of("scratchpad", "b", "focus", true));
    assertThat(Stream.of(2, 3).map(id -> gar.client(id).isHidden())).containsExactly(true, false);
    assertThat(gar.focus()).isEqualTo(3);
  }

  @Test
  void windowThatGetsItsClassLateFillsItsPlace() {
    gar.play(
            "open 1 2; swap left; save_layout a; gone 1; gone 2; load_layout a; open 1; workspace 2")
        .open(5, new TestHints().className(""))
        .dispatch(
            new Change.HintsChanged(new WindowId(5), TestState.hints(5, WindowType.NORMAL, 0)))
        .dispatch(new Change.RulesMatched(new WindowId(5), RuleEffects.NONE, true));
    assertThat(gar.run("workspace 1").root()).isEqualTo("row[5, 1]");
  }

  @Test
  void floatOpensWhereItAsksOnlyIfItMeansThat() {
    TestHints dialog = new TestHints().type(WindowType.DIALOG);
    Rect asked = new Rect(2000, 50, 100, 80);
    gar.withTwoMonitors()
        .openAt(1, dialog, asked, false, NewWindow.Origin.NEW)
        .openAt(2, dialog, asked, true, NewWindow.Origin.NEW)
        .openAt(3, dialog, asked, false, NewWindow.Origin.ADOPTED);
    assertThat(Stream.of(1, 2, 3).map(gar::place))
        .containsExactly("908,498 104x84", "2000,50 104x84", "1998,48 104x84");
    assertThat(Stream.of(1, 2, 3).map(gar::workspaceOf)).containsExactly("1", "6", "6");
  }

  @Test
  void floatThatIsTooLargeShrinksUnlessItWasThereBefore() {
    TestHints dialog = new TestHints().type(WindowType.DIALOG);
    Rect asked = new Rect(2, 2, 1920, 1080);
    gar.openAt(1, dialog, asked, false, NewWindow.Origin.NEW)
        .openAt(2, dialog, asked, false, NewWindow.Origin.ADOPTED)
        .openAt(3, dialog.decorated(false), asked, false, NewWindow.Origin.NEW);
    assertThat(Stream.of(1, 2, 3).map(gar::place))
        .containsExactly("0,0 1920x1080", "0,0 1924x1084", "0,0 1924x1084");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | 1
          9  | 10
          10 | 4
          -1 | 4
          """)
  void windowOpensOnTheDesktopThatItNamesIfThereIsOne(int desktop, String workspace) {
    NewWindow plain = TestState.newWindow(1, new TestHints().build(), Map.of(), List.of());
    gar.run("workspace 4")
        .dispatch(
            new Change.WindowMapped(
                new NewWindow(
                    plain.client(),
                    plain.asked(),
                    false,
                    OptionalInt.of(desktop),
                    null,
                    NewWindow.Origin.NEW,
                    List.of())));
    assertThat(gar.workspaceOf(1)).isEqualTo(workspace);
  }

  @Test
  void tileIsNeverMaximizedOrHiddenAsItOpens() {
    gar.open(
        1,
        new TestHints(),
        WindowState.MAXIMIZED_HORZ,
        WindowState.MAXIMIZED_VERT,
        WindowState.HIDDEN);
    assertThat(gar.client(1).states()).isEqualTo(WindowStates.NONE);
  }

  @Test
  void floatKeepsToItsNewSizeHints() {
    SizeHints.Span fixed = new SizeHints.Span(90, 90, 0, 0);
    gar.play("dialog 1 0; float_geometry 5 6")
        .dispatch(
            new Change.HintsChanged(
                new WindowId(1),
                new TestHints().size(new SizeHints(fixed, fixed, 0, 0, 1)).build()));
    assertThat(gar.place(1)).isEqualTo("5,6 94x94");
  }

  @Test
  void closedWindowLeavesNoTrace() {
    gar.play("open 1 2; mark a; scratchpad_move; gone 2");
    assertThat(gar.state().links()).isEqualTo(WindowLinks.NONE);
    assertThat(gar.state().byAge()).containsExactly(new WindowId(1));
    assertThat(gar.state().focusHistory().order()).containsExactly(new WindowId(1));
  }

  private void late(int window, Map<String, Object> actions) {
    gar.dispatch(
        new Change.RulesMatched(
            new WindowId(window), new RuleEffects(ActionValues.parse(actions), List.of()), false));
  }
}
