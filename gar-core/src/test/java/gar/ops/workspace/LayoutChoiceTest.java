package gar.ops.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.api.Setting;
import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.layout.LayoutFunction;
import gar.layout.Sketch;
import gar.model.State;
import gar.tree.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a workspace's layout. */
class LayoutChoiceTest {
  private final TestState gar = new TestState();

  @Test
  void otherLayoutsLeaveTheTreeAsItWas() {
    Node before = gar.open(1, 2, 3, 4).run("resize right").state().current().root();
    assertThat(gar.run("layout master_stack", "resize left 0.1").frame(4))
        .isEqualTo(new Rect(1152, 720, 768, 360));
    assertThat(gar.run("layout grid").frame(2)).isEqualTo(new Rect(960, 0, 960, 540));
    assertThat(gar.run("layout monocle", "toggle_split", "focus left").stack()).endsWith(3);
    assertThat(gar.run("layout bsp").state().current().root()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layout next                                         | master_stack
          layout prev                                         | monocle
          layout prev; layout next                            | bsp
          layout manual; layout next                          | bsp
          set default_layout manual; layout next              | bsp
          set default_layout manual; layout prev; layout next | manual
          set layouts grid,manual; layout prev; layout next   | manual
          """)
  void nextAndPrevStepThroughTheSetting(String steps, String layout) {
    assertThat(gar.play(steps).state().current().layout().name()).isEqualTo(layout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1 | layout spiral           | one of bsp, master_stack, grid, monocle, manual, scrolling, not
          open 1 | set layouts grid,spiral | spiral
          open 1 | set default_layout next | next
          """)
  void layoutMustExist(String steps, String command, String reason) {
    State before = gar.play(steps).state();
    assertThatThrownBy(() -> gar.play(command))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(reason);
    assertThat(gar.state()).isSameAs(before);
  }

  @Test
  void configsOwnLayoutsComeLastAndOneCalledNextIsMeantByItsName() {
    LayoutFunction failing =
        new LayoutFunction() {
          @Override
          public Sketch arrange(Arguments arguments) {
            return null;
          }

          @Override
          public boolean readsWindows() {
            return false;
          }
        };
    gar.dispatch(new Change.SettingsLoaded(gar.state().settings().withLayout("next", failing)));
    assertThat(gar.state().settings().plain(Setting.LAYOUTS))
        .isEqualTo(List.of("bsp", "master_stack", "grid", "monocle", "next"));
    assertThat(gar.run("layout next").state().current().layout().name()).isEqualTo("next");
  }
}
