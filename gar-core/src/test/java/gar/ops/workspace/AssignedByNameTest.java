package gar.ops.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.ValueType;
import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssignedByNameTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @Test
  void wholeNameComesBeforeTheNumber() {
    assign(Map.of("12:web", "R"));
    assign(Map.of(12, "L"));
    assertThat(gar.i3("workspace 12:web").state().monitorOf(gar.state().current()).name())
        .isEqualTo("R");
  }

  @Test
  void renamedWorkspaceGoesWhereItsNameIsAssigned() {
    assign(Map.of("mail", "R"));
    gar.i3("workspace a").open(1).i3("rename workspace to mail");
    assertThat(gar.state().monitorOf(new WindowId(1)).name()).isEqualTo("R");
  }

  private void assign(Map<Object, String> outputs) {
    outputs.forEach(
        (key, output) ->
            gar.dispatch(
                new Change.SettingsLoaded(
                    gar.state()
                        .settings()
                        .assign(ValueType.WORKSPACE.parse("key", key), List.of(output)))));
  }

  @Test
  void nextOutputOfI3FollowsTheServersOrder() {
    Monitor far = new Monitor(List.of("F"), false, new Rect(3200, 0, 800, 600));
    assertThat(
            gar.plug(TestState.LEFT, far, TestState.RIGHT)
                .i3("focus output next")
                .state()
                .monitorOf(gar.state().current())
                .name())
        .isEqualTo("F");
  }
}
