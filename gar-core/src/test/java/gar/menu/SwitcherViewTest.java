package gar.menu;

import static gar.menu.ListViewTest.LOOK;
import static gar.menu.ListViewTest.ROOM;
import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.tree.WindowId;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitcherViewTest {
  private static List<WindowCard> cards(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new WindowCard(
                    new WindowId(i + 1),
                    "w" + i,
                    "App",
                    null,
                    i == 0
                        ? new Widget.Thumbnail(new WindowId(1), 1, new Rect(0, 0, 500, 1000))
                        : null))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 256",
    "7, 7, 1, 256",
    "8, 4, 2, 256",
    "28, 7, 4, 256",
    "40, 8, 5, 224",
    "500, 12, 7, 144"
  })
  void cardsShrinkAsTheyGrowMany(int count, int columns, int rows, int width) {
    assertThat(SwitcherView.Grid.of(count, LOOK, ROOM))
        .isEqualTo(new SwitcherView.Grid(columns, rows, width, width * 5 / 8 + 32));
  }

  @ParameterizedTest
  @CsvSource({
    "0, LEFT, 6",
    "6, RIGHT, 0",
    "1, DOWN, 5",
    "3, DOWN, 6",
    "5, DOWN, 5",
    "4, UP, 0",
    "1, UP, 1"
  })
  void arrowsStepThroughTheGrid(int from, Direction way, int to) {
    assertThat(new SwitcherView.Grid(4, 2, 1, 1).step(from, way, 7)).isEqualTo(to);
  }

  @Test
  void selectedWindowIsInSightOnItsPage() {
    List<WidgetLayout.Found<WindowCard.Shown>> shown =
        FixedMetrics.layOut(new SwitcherView(cards(100), 97, LOOK, ROOM))
            .items(WindowCard.Shown.class);
    assertThat(shown)
        .hasSize(16)
        .filteredOn(each -> each.item().isSelected())
        .extracting(each -> each.item().text() + each.area())
        .containsExactly("w97" + new Rect(156, 134, 144, 122));
  }

  @Test
  void pictureKeepsItsShapeAndAWindowWithoutOneShowsItsInitial() {
    SwitcherView view = new SwitcherView(cards(2), 0, LOOK, ROOM);
    assertThat(FixedMetrics.layOut(view).placed())
        .filteredOn(each -> each.widget() instanceof Widget.Thumbnail)
        .extracting(WidgetLayout.Placed::area)
        .containsExactly(new Rect(104, 20, 72, 144));
    assertThat(ListViewTest.written(view)).containsExactly("A", "w0", "A", "A", "w1");
  }
}
