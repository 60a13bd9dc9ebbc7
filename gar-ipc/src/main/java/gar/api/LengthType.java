package gar.api;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Length}: pixels, a text such as {@code "60%"}, or a number between 0 and 1. */
final class LengthType extends ValueType<Length> {
  private static final ValueType<Double> PERCENT = number(-100, 100);

  private final ValueType<Integer> pixels;
  private final boolean mayShrink;

  /** With {@code mayShrink}, a share may be negative. */
  LengthType(ValueType<Integer> pixels, boolean mayShrink) {
    super(pixels.description() + ", or a share such as \"60%\" or 0.6", "number|string");
    this.pixels = pixels;
    this.mayShrink = mayShrink;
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
      return share(PERCENT.convert(text.substring(0, text.lastIndexOf('%'))));
    }
    Double number = PERCENT.convert(value);
    if (number != null && number != 0 && number < 1 && number > (mayShrink ? -1 : 0)) {
      return share(BigDecimal.valueOf(number).movePointRight(2).doubleValue());
    }
    Integer count = pixels.convert(value);
    return count == null ? null : new Length.Pixels(count);
  }

  /** A position may be zero, and a size may not. */
  private @Nullable Length share(@Nullable Double percent) {
    return percent == null
            || (percent < 0 && !mayShrink)
            || (percent == 0 && pixels.convert(0) == null)
        ? null
        : new Length.Percent(percent);
  }
}
