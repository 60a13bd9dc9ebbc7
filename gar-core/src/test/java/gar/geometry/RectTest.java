package gar.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RectTest {

  private static final Rect RECT = new Rect(10, 20, 101, 51);

  @Test
  void edgesCentreAndArea() {
    assertThat(Stream.of(Direction.values()).map(RECT::edge)).containsExactly(10, 111, 20, 71);
    assertThat(RECT.centre()).isEqualTo(new Point(60, 45));
    assertThat(RECT.area()).isEqualTo(5151);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10  | 20 | true
          110 | 70 | true
          9   | 20 | false
          10  | 19 | false
          111 | 20 | false
          10  | 71 | false
          """)
  void containsItsFirstPixelsAndNotItsEdges(int x, int y, boolean inside) {
    assertThat(RECT.contains(new Point(x, y))).isEqualTo(inside);
  }

  @Test
  void halvesCoverItExactly() {
    assertThat(Stream.of(Direction.values()).map(RECT::half))
        .containsExactly(
            new Rect(10, 20, 50, 51),
            new Rect(60, 20, 51, 51),
            new Rect(10, 20, 101, 25),
            new Rect(10, 45, 101, 26));
  }

  @Test
  void intersectionOfRectanglesThatAreApartHasNoArea() {
    assertThat(RECT.intersection(new Rect(100, 60, 50, 50))).isEqualTo(new Rect(100, 60, 11, 11));
    assertThat(RECT.intersection(new Rect(200, 20, 5, 5)).area()).isZero();
  }

  @Test
  void rectanglesThatOnlyTouchAtACornerDoNotLineUp() {
    assertThat(RECT.linesUpWith(new Rect(200, 70, 5, 5), Direction.RIGHT)).isTrue();
    assertThat(RECT.linesUpWith(new Rect(200, 71, 5, 5), Direction.RIGHT)).isFalse();
    assertThat(RECT.linesUpWith(new Rect(200, 70, 5, 5), Direction.DOWN)).isFalse();
  }

  @Test
  void movesIntoAndOntoAnother() {
    Rect room = new Rect(100, 200, 300, 400);
    assertThat(RECT.centredOn(room)).isEqualTo(RECT.at(200, 375));
    assertThat(RECT.pushedInto(room)).isEqualTo(RECT.at(100, 200));
    assertThat(RECT.at(900, 900).pushedInto(room)).isEqualTo(RECT.at(299, 549));
    assertThat(room.pushedInto(RECT))
        .as("what is too large keeps its corner inside")
        .isEqualTo(room.at(10, 20));
    assertThat(RECT.inset(3)).isEqualTo(new Rect(13, 23, 95, 45));
  }

  @Test
  void pointsKnowHowFarAnotherLiesEachWay() {
    Point from = new Point(10, 20);
    Point to = new Point(13, 24);
    assertThat(from.distanceTo(to)).isEqualTo(5);
    assertThat(Stream.of(Direction.values()).map(way -> from.leadOf(to, way)))
        .containsExactly(-3, 3, -4, 4);
  }

  @Test
  void everySideCountsForEquality() {
    assertThat(new Rect(1, 2, 3, 4))
        .isEqualTo(new Rect(1, 2, 3, 4))
        .hasSameHashCodeAs(new Rect(1, 2, 3, 4))
        .isNotIn(
            new Rect(0, 2, 3, 4), new Rect(1, 0, 3, 4), new Rect(1, 2, 0, 4), new Rect(1, 2, 3, 0));
  }
}
