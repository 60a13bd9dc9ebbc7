package gar.x11.protocol;

import java.util.Arrays;

/** The optional values of a request, each named by a bit of a mask. Immutable. */
public final class Values {
  public static final Values NONE = new Values(0, new int[0]);

  final int mask;
  private final int[] values;

  private Values(int mask, int[] values) {
    this.mask = mask;
    this.values = values;
  }

  public static Values of(int bit, int value) {
    return NONE.and(bit, value);
  }

  /** These values and one more, whose bit is not yet set. */
  public Values and(int bit, int value) {
    int index = Integer.bitCount(mask & (bit - 1));
    int[] more = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, index, more, index + 1, values.length - index);
    more[index] = value;
    return new Values(mask | bit, more);
  }

  void encode(Encoder out) {
    for (int value : values) {
      out.u32(value);
    }
  }
}
