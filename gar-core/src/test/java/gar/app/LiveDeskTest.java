package gar.app;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Opening;
import gar.command.TestDesk;
import gar.host.Log;
import gar.model.State;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveDeskTest {
  @Test
  void stepThatThrowsLeavesTheStateAsItWasAndOneLineInTheLog() {
    List<Log.Line> lines = new ArrayList<>();
    State before = new TestDesk().open(1, 2).state;
    LiveDesk desk = new LiveDesk(before, new Log(Log.Severity.INFO, lines::add));

    desk.attempt(
        () -> {
          desk.change(state -> Opening.close(state, new WindowId(1)));
          throw new IllegalStateException("a title\nERROR of its own");
        });

    assertThat(desk.state()).isSameAs(before);
    assertThat(lines)
        .singleElement()
        .extracting(Log.Line::text)
        .asString()
        .contains("a title\\nERROR", "LiveDeskTest")
        .doesNotContain("\n");
  }
}
