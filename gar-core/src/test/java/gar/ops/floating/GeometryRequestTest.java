package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.State;
import gar.tree.WindowId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryRequestTest {
  private final TestState gar = new TestState().withTwoMonitors();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10    |    |      |       | 0  | 10,400 404x304
                | 20 |      | 100   | 0  | 500,20 404x104
                |    | 200  | 100   | 9  | 700,600 204x104
                |    | 200  | 100   | 5  | 600,500 204x104
                |    | 200  | 100   | 3  | 700,400 204x104
                |    | 200  | 100   | 10 | 500,400 204x104
                |    | 200  | 100   | 11 | 500,400 204x104
                |    | 0    | 32001 | 0  | 500,400 404x304
                |    | 1    | 1     | 1  | 500,400 5x5
          2000  | 10 | 1500 | 300   | 0  | 1920,10 1280x304
          99999 |    |      |       | 0  | 2796,400 404x304
          """)
  void floatGetsWhatItAsksFor(
      Integer x, Integer y, Integer width, Integer height, int gravity, String place) {
    gar.play("dialog 1 0; float_geometry 500 400")
        .dispatch(
            new Change.GeometryRequested(
                new WindowId(1), new GeometryRequest(x, y, width, height, gravity)));
    assertThat(gar.place(1)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open 1
          dialog 1 0; toggle_fullscreen
          dialog 1 0; toggle_maximize
          """)
  void tileOrEnlargedWindowStaysAsItIs(String steps) {
    State before = gar.play(steps).state();
    assertThat(new GeometryRequest(5, 5, 50, 50, 0).applyTo(before, new WindowId(1)))
        .isSameAs(before);
  }

  @Test
  void dockPlacesItself() {
    gar.dispatch(
            new Change.DockChanged(
                new Dock(new WindowId(9), Dock.Kind.BAR, new Rect(0, 0, 100, 20), List.of())))
        .dispatch(
            new Change.GeometryRequested(new WindowId(9), new GeometryRequest(5, 6, null, 30, 0)));
    assertThat(gar.state().screen().docks())
        .extracting(Dock::rect)
        .containsExactly(new Rect(5, 6, 100, 30));
    assertThat(gar.close(9).state().screen().docks()).isEmpty();
  }
}
