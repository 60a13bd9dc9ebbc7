package gar.ops.floating;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.WindowType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where floats lie, and how large they are. */
class FloatPlacementTest {
  private final TestState gar = new TestState().withTwoMonitors().dialog(1, 0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          float_geometry 100 50 400 300; move left; move down          | 1 | 80,70 404x304
          float_geometry 100 50 400 300; resize right 0.1              | 1 | 100,50 596x304
          float_geometry 100 50 400 300; resize up 0.1                 | 1 | 100,50 404x196
          float_geometry 0 0 400 300; resize right 1                   | 1 | 0,0 1924x304
          float_geometry 100 50 400 300; resize_to 50%                 | 1 | 100,50 960x304
          float_geometry 100 50 400 300; resize_by width 10%           | 1 | 100,50 596x304
          float_geometry 100 50 400 300; resize_by up 30               | 1 | 100,20 404x334
          float_geometry 100 50 400 300; resize_by left -1000          | 1 | 429,50 75x304
          float_geometry 100 50 400 300; resize_by height -100%        | 1 | 100,50 404x50
          set float_max_width 200; set float_max_height 100; float_geometry 100 50 400 300 | 1 | 100,50 204x104
          float_geometry 1904 1064                                     | 1 | 1904,1064 404x304
          float_geometry 1905 0                                        | 1 | 1516,0 404x304
          float_geometry 0 1065                                        | 1 | 0,776 404x304
          float_geometry 0 0 100 100; dialog 2 0; float_geometry 1000 500; swap left | 1 | 1150,600 104x104
          workspace 6; dialog 2 0; float_geometry 10 20                | 2 | 1930,20 404x304
          toggle_maximize; float_geometry 5 5                          | 1 | 5,5 404x304
          """)
  void commandsPlaceAndResizeAFloat(String steps, int window, String place) {
    assertThat(gar.play(steps).place(window)).isEqualTo(place);
  }

  @Test
  void absolutePlaceLeadsToTheMonitorThereAndTheFocusFollows() {
    gar.call("float_geometry", "x", 2000, "y", 10, "width", 100, "height", 90, "absolute", true);
    assertThat(gar.place(1)).isEqualTo("2000,10 104x94");
    assertThat(gar.state().current().name()).isEqualTo("6");
    gar.open(2).call("float_geometry", "x", 10, "window", 1, "absolute", true);
    assertThat(gar.workspaceOf(1)).isEqualTo("1");
    assertThat(gar.focus()).isEqualTo(2);
  }

  @Test
  void hiddenFloatTakesAnAbsolutePlaceAndStaysOnItsWorkspace() {
    gar.run("minimize").call("float_geometry", "x", 2000, "window", 1, "absolute", true);
    assertThat(gar.workspaceOf(1)).isEqualTo("1");
    assertThat(gar.client(1).floatGeometry().monitor()).isEqualTo(TestState.RIGHT.area());
  }

  @Test
  void floatSwapsOnToTheNextMonitor() {
    assertThat(gar.run("swap right").state().current().name()).isEqualTo("6");
    assertThat(gar.run("swap right").workspaceOf(1)).isEqualTo("6");
  }

  @Test
  void sharesInARuleAreOfTheWorkArea() {
    gar.run("set bar_height 80", "workspace 6")
        .open(2, Map.of("floating", true, "x", "25%", "y", "50%", "width", "50%", "height", 100));
    assertThat(gar.place(2)).isEqualTo("2240,552 644x104");
    assertThat(
            gar.open(3, Map.of("floating", true, "x", "100%", "width", "100%", "height", "10%"))
                .place(3))
        .isEqualTo("1920,503 1280x98");
    assertThat(gar.open(4, Map.of("floating", true, "x", 5, "center", true)).place(4))
        .isEqualTo("2358,400 404x304");
  }

  @Test
  void terminalGrowsByAWholeStep() {
    SizeHints.Span cells = new SizeHints.Span(20, 0, 20, 0);
    gar.open(2, new TestHints().type(WindowType.DIALOG).size(new SizeHints(cells, cells, 0, 0, 1)));
    assertThat(gar.run("resize_by width 1", "resize down 0.001").scene(2).client().sized(420, 320))
        .isEqualTo(gar.scene(2).client());
    assertThat(gar.run("resize left 1").scene(2).client().width()).isEqualTo(20);
  }

  @Test
  void withAFixedAspectOneSidePullsTheOther() {
    gar.open(
        2,
        new TestHints()
            .type(WindowType.DIALOG)
            .size(new SizeHints(SizeHints.NONE.width(), SizeHints.NONE.height(), 2, 2, 1)));
    assertThat(gar.run("float_geometry 0 0", "resize right 0.1").place(2)).isEqualTo("0,0 596x300");
    assertThat(gar.run("resize down 0.1").place(2)).isEqualTo("0,0 812x408");
  }

  @Test
  void requestedPlaceIsTheOneThatTheWindowOpenedWith() {
    gar.open(2, new TestHints().firstGeometry(new Rect(30, 40, 10, 10)))
        .call("set_floating", "on", true, "place", "requested");
    assertThat(gar.place(2)).isEqualTo("30,40 79x54");
    gar.open(3, new TestHints().firstGeometry(new Rect(2000, 40, 100, 100)))
        .call("set_floating", "on", true, "place", "requested");
    assertThat(gar.place(3)).as("it chose another monitor").isEqualTo("908,488 104x104");
  }
}
