package gar.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.x11.protocol.Mask.ModMask;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GestureTest {
  @Test
  void gestureIsAKeyWithModifiers() {
    assertThat(Chord.parse("shift+Swipe4_Up"))
        .isEqualTo(new Chord(ModMask.SHIFT, 0, 0, 0, new Gesture(4, Gesture.Motion.UP)));
    assertThat(Chord.parse("pinch2_in").isKey()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"swipe2_left", "swipe3_in", "pinch6_out", "swipe3"})
  void nameThatOnlyBeginsLikeAGestureIsRefused(String name) {
    assertThatThrownBy(() -> Chord.parse(name)).hasMessageContainingAll("gesture", name);
  }

  @ParameterizedTest
  @CsvSource({"-90, 40, LEFT", "90, -40, RIGHT", "40, -90, UP", "0, 30, DOWN", "20, 20,"})
  void swipeGoesTheWayThatTheFingersMostlyWent(int across, int down, Gesture.Motion motion) {
    assertThat(Gesture.Motion.ofSwipe(across, down)).isEqualTo(Optional.ofNullable(motion));
  }

  @ParameterizedTest
  @CsvSource({"0.5, IN", "2, OUT", "0.9,", "1.1,"})
  void slightPinchIsNone(double scale, Gesture.Motion motion) {
    assertThat(Gesture.Motion.ofPinch(scale)).isEqualTo(Optional.ofNullable(motion));
  }
}
