package gar.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTypeTest {
  private final LengthType size = new LengthType(ValueType.integer(1, 500), false);
  private final LengthType step = new LengthType(ValueType.integer(-500, 500), true);

  @Test
  void fractionIsAShareAndAWholeNumberIsPixels() {
    assertThat(size.parse("w", 0.25)).isEqualTo(new Length.Percent(25));
    assertThat(size.parse("w", " 12.5% ")).isEqualTo(new Length.Percent(12.5));
    assertThat(size.parse("w", 1)).isEqualTo(new Length.Pixels(1));
    assertThat(step.parse("w", -0.5)).isEqualTo(new Length.Percent(-50));
    assertThat(step.parse("w", -1)).isEqualTo(new Length.Pixels(-1));
  }

  @Test
  void plainFormIsReadBackAsTheSameLength() {
    for (Length length :
        List.of(
            new Length.Percent(60),
            new Length.Percent(-2.5),
            new Length.Percent(0),
            new Length.Pixels(-7))) {
      assertThat(step.parse("w", step.toPlain(length))).isEqualTo(length);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0%", "-5%", "101%", "0", "501", "%", "wide"})
  void sizeOutOfRangeIsRefused(String given) {
    assertThatThrownBy(() -> size.parse("w", given))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("from 1 to 500");
  }
}
