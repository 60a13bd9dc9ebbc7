package gar.layout.custom;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.ContainerKind;
import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.layout.LayoutFunction;
import gar.layout.Sketch;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

class CustomLayoutTest {
  private final TestState gar = new TestState();

  private final List<LayoutFunction.Arguments> calls = new ArrayList<>();
  private boolean fails;
  private boolean readsWindows;

  /**
   * Puts the first tile at the left, and beside it the other tiles in a column or an empty place.
   */
  private final LayoutFunction function =
      new LayoutFunction() {
        @Override
        public Sketch arrange(Arguments arguments) {
          calls.add(arguments);
          List<Sketch> rest =
              IntStream.range(1, arguments.count()).<Sketch>mapToObj(Sketch.Tile::new).toList();
          Sketch others =
              rest.isEmpty()
                  ? new Sketch.Empty()
                  : new Sketch.Branch(
                      ContainerKind.COLUMN, rest, Collections.nCopies(rest.size(), 1.0));
          return fails
              ? null
              : new Sketch.Branch(
                  ContainerKind.ROW,
                  List.of(new Sketch.Tile(0), others),
                  List.of(arguments.ratio(), 1 - arguments.ratio()));
        }

        @Override
        public boolean readsWindows() {
          return readsWindows;
        }
      };

  @BeforeEach
  void addLayout() {
    gar.dispatch(new Change.SettingsLoaded(gar.state().settings().withLayout("own", function)))
        .run("layout own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1                                                       | 1 | 0,0 960x1080
          open 1 2 3; resize right 0.25                                | 1 | 0,0 480x1080
          open 1 2 3; focus left; resize right 0.25                    | 1 | 0,0 1440x1080
          open 1 2 3; resize right 1                                   | 1 | 0,0 192x1080
          open 1 2 3; resize left 1                                    | 1 | 0,0 1728x1080
          open 1 2 3; resize_to 25%                                    | 1 | 0,0 1440x1080
          open 1 2 3; resize_by height 10%                             | 1 | 0,0 960x1080
          open 1 2 3; resize right 0.25; equalize                      | 1 | 0,0 960x1080
          open 1 2; resize right 0.25; layout master_stack; layout own | 1 | 0,0 480x1080
          open 1 2 3 4; swap up; undo                                  | 4 | 960,720 960x360
          """)
  void ratioIsTheShareOfTheFirstTile(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void functionRunsAgainOnlyWhenItsArgumentsChange() {
    gar.play("set gap_outer 10; open 1 2; focus left; swap right");
    assertThat(calls)
        .containsExactly(
            new LayoutFunction.Arguments(1, new Rect(10, 10, 1900, 1060), 0.5, List.of()),
            new LayoutFunction.Arguments(2, new Rect(10, 10, 1900, 1060), 0.5, List.of()));
    gar.run("refresh_layout");
    assertThat(calls).hasSize(3);
  }

  @Test
  void functionThatReadsItsWindowsHearsOfTheirOrder() {
    readsWindows = true;
    gar.play("open 1 2; swap left");
    assertThat(calls.get(calls.size() - 1).windows())
        .containsExactly(
            new LayoutFunction.Window(new WindowId(2), "Class2", "instance"),
            new LayoutFunction.Window(new WindowId(1), "Class1", "instance"));
  }

  @Test
  void layoutIsAsBspWhileItsFunctionFails() {
    fails = true;
    assertThat(gar.play("open 1 2 3; resize up 0.25").place(3)).isEqualTo("960,810 960x270");
    assertThat(gar.run("equalize").place(3)).isEqualTo("960,540 960x540");
  }

  @Test
  void sketchKnowsWhetherItHoldsATile() {
    assertThat(
            new Sketch.Branch(ContainerKind.ROW, List.of(new Sketch.Empty()), List.of(1.0))
                .hasTile())
        .isFalse();
    assertThat(
            new Sketch.Branch(
                    ContainerKind.ROW,
                    List.of(new Sketch.Empty(), new Sketch.Tile(0)),
                    List.of(1.0, 1.0))
                .hasTile())
        .isTrue();
  }
}
