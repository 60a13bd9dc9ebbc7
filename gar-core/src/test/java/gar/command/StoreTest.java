package gar.command;

import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.EventType;
import gar.collect.Lists;
import gar.fixtures.TestState;
import gar.model.State;
import gar.view.StateEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StoreTest implements Store.Listener {
  private final TestState gar = new TestState().open(1, 2);
  private final List<List<EventType>> heard = new ArrayList<>();

  @BeforeEach
  void listen() {
    gar.store.setListener(this);
  }

  @Override
  public boolean isListening() {
    return true;
  }

  @Override
  public void changed(State before, State after, List<StateEvent> events, Set<Command> commands) {
    heard.add(Lists.map(events, StateEvent::eventType));
  }

  @Test
  void eachDispatchIsReportedByItself() {
    gar.run("focus left", "workspace 2");
    assertThat(heard)
        .containsExactly(List.of(EventType.WINDOW_FOCUS), List.of(EventType.WORKSPACE_FOCUS));
  }

  @Test
  void transactionIsReportedOnceByItsNetChange() {
    gar.store.runTransaction(() -> gar.run("workspace 2", "workspace 1", "focus left"));
    assertThat(heard).containsExactly(List.of(EventType.WINDOW_FOCUS));
  }

  @Test
  void transactionThatThrowsChangesAndReportsNothing() {
    State before = gar.state();
    assertThatThrownBy(() -> gar.store.runTransaction(() -> gar.close(1).run("workspace 99")))
        .isInstanceOf(CommandException.class);
    assertThat(gar.state()).isSameAs(before);
    assertThat(heard).isEmpty();
  }

  @Test
  void innerTransactionThatFailsTakesBackOnlyItsOwnChanges() {
    gar.store.runTransaction(
        () -> {
          gar.run("swap left");
          assertThatThrownBy(
                  () -> gar.store.runTransaction(() -> gar.run("toggle_split", "workspace 99")))
              .isInstanceOf(CommandException.class);
        });
    assertThat(gar.tree()).isEqualTo(row(2, 1));
  }
}
