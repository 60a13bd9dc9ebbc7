package gar.ops.window;

import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.ActionValues;
import gar.model.RuleEffects;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
}
