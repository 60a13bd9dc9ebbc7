package gar.i3.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.WindowType;
import gar.ops.floating.GeometryRequest;
import gar.placement.FrameExtents;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class I3HabitsTest {
  private final TestState gar = new TestState().run("layout manual");

  @Test
  void focusParentLeadsFromAFloatToTheWorkspace() {
    gar.play("open 1; dialog 2 0").i3("focus parent; kill");
    assertThat(gar.effects.done).containsExactlyInAnyOrder("close 1", "close 2");
    assertThat(gar.i3("focus child").state().selected()).isEmpty();
  }

  @Test
  void borderLeavesAFloatsClientWhereItIs() {
    Rect was = gar.dialog(1, 0).scene(1).client();
    assertThat(gar.i3("border normal 9").scene(1).client()).isEqualTo(was);
  }

  @Test
  void scratchpadEndsAFullscreen() {
    gar.open(1).i3("move scratchpad").open(2).i3("fullscreen; scratchpad show");
    assertThat(gar.client(2).isFullscreen()).isFalse();
  }

  @Test
  void siblingOfAWorkspaceIsTheNextWorkspace() {
    gar.open(1).open(2, Map.of("workspace", 3)).i3("focus parent; focus next sibling");
    assertThat(gar.state().current().name()).isEqualTo("3");
  }

  @Test
  void floatOpensWhereItHasPutItself() {
    gar.run("set floats_place_themselves true")
        .openAt(
            1,
            new TestHints().type(WindowType.DIALOG),
            new Rect(20, 30, 100, 100),
            false,
            NewWindow.Origin.NEW);
    assertThat(gar.place(1)).isEqualTo("20,30 104x104");
    assertThat(
            gar.dispatch(
                    new Change.GeometryRequested(
                        new WindowId(1), new GeometryRequest(50, 60, null, null, 0)))
                .scene(1)
                .client())
        .isEqualTo(new Rect(50, 60, 100, 100));
  }

  @Test
  void tileThatRaisesItselfAsksForTheFocus() {
    Change raise = new Change.RestackRequested(new WindowId(1), Optional.empty(), true);
    assertThat(gar.open(1, 2).dispatch(raise).focus()).isEqualTo(2);
    assertThat(gar.run("set strict_activation true").dispatch(raise).focus()).isEqualTo(1);
  }

  @Test
  void windowWithNoDecorationHasNoBorder() {
    assertThat(
            gar.run("set undecorated_borderless true")
                .open(1, new TestHints().decorated(false))
                .scene(1)
                .extents())
        .isEqualTo(FrameExtents.NONE);
  }

  @Test
  void outputThatIsNotInLineIsPassedOver() {
    gar.plug(
        new Monitor(List.of("A"), true, new Rect(0, 0, 1000, 200)),
        new Monitor(List.of("B"), false, new Rect(1000, 0, 1000, 1000)));
    assertThat(gar.i3("focus output down").state().monitorOf(gar.state().current()).name())
        .isEqualTo("A");
  }

  @Test
  void windowThatLeavesTheWorkspaceEndsTheSelectionThere() {
    gar.open(1, 2).i3("focus parent; [id=1] move container to workspace 2");

    assertThat(gar.state().selected()).isEmpty();
    assertThat(gar.focus()).isEqualTo(2);
  }

  @Test
  void focusNextStaysOnAnEmptyWorkspace() {
    gar.open(1).i3("move container to workspace 2; focus next");

    assertThat(gar.state().current().name()).isEqualTo("1");
  }
}
