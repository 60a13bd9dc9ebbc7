package gar.app;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.TestState;
import gar.model.State;
import gar.model.WindowId;
import gar.ops.Manage;
import gar.os.Log;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveDeskTest {
  @Test
  void stepThatThrowsLeavesTheStateAsItWasAndOneLineInTheLog() {
    List<Log.Line> lines = new ArrayList<>();
    State before = new TestState().open(1, 2).state;
    LiveDesk store = new LiveDesk(before, new Log(Log.Severity.INFO, lines::add));

    store.attempt(
        () -> {
          store.change(state -> Manage.unmanage(state, new WindowId(1)));
          throw new IllegalStateException("a title\nERROR of its own");
        });

    assertThat(store.state()).isSameAs(before);
    assertThat(lines)
        .singleElement()
        .extracting(Log.Line::text)
        .asString()
        .contains("a title\\nERROR", "LiveDeskTest")
        .doesNotContain("\n");
  }
}
