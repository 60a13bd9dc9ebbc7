package gar.api;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Length}: pixels, a text such as {@code "60%"}, or a number between 0 and 1. */
final class LengthType extends ValueType<Length> {
  private static final ValueType<Double> PERCENT = number(0, 100);

  private final ValueType<Integer> pixels;

  LengthType(ValueType<Integer> pixels) {
    super(pixels.description() + ", or a share such as \"60%\" or 0.6", "number|string");
    this.pixels = pixels;
  }

  @Override
  public Object toPlain(Length length) {
    return length instanceof Length.Percent share
        ? BigDecimal.valueOf(share.percent()).stripTrailingZeros().toPlainString() + "%"
        : length.within(0);
  }

  @Override
  @Nullable Length convert(Object value) {
    if (value instanceof String text && text.strip().endsWith("%")) {
      Double percent = PERCENT.convert(text.substring(0, text.lastIndexOf('%')));
      // A position may be zero, and a size may not.
      return percent == null || (percent == 0 && pixels.convert(0) == null)
          ? null
          : new Length.Percent(percent);
    }
    Double number = PERCENT.convert(value);
    if (number != null && number > 0 && number < 1) {
      return new Length.Percent(BigDecimal.valueOf(number).movePointRight(2).doubleValue());
    }
    Integer count = pixels.convert(value);
    return count == null ? null : new Length.Pixels(count);
  }
}
