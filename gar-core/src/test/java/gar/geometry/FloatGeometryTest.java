package gar.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FloatGeometryTest {

  private static final FloatGeometry GEOMETRY =
      new FloatGeometry(new Rect(400, 300, 200, 100), new Rect(100, 50, 1000, 500));

  @Test
  void keepsItsOffsetOnAMonitorOfTheSameSize() {
    assertThat(GEOMETRY.on(new Rect(2000, 70, 1000, 500))).isEqualTo(new Rect(2300, 320, 200, 100));
  }

  @Test
  void keepsTheShareOfItsCentreOnAnotherSize() {
    assertThat(GEOMETRY.on(new Rect(2000, 70, 2000, 1000)))
        .isEqualTo(new Rect(2700, 620, 200, 100));
    assertThat(GEOMETRY.on(new Rect(0, 0, 1000, 1000))).isEqualTo(new Rect(300, 550, 200, 100));
    assertThat(GEOMETRY.on(new Rect(0, 0, 210, 500))).isEqualTo(new Rect(0, 250, 200, 100));
  }
}
