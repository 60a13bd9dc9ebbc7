package gar.x11.protocol;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A window property's value. Immutable. Any client may have written it, in any form. */
public final class Property {
  public static final Property UNSET = new Property(Atom.NONE, 0, new byte[0]);

  final byte[] data;
  private final Atom type;
  private final int format;

  Property(Atom type, int format, byte[] data) {
    this.type = type;
    this.format = format;
    this.data = data;
  }

  public static Property ofBytes(Atom type, byte[] bytes) {
    return new Property(type, 8, bytes.clone());
  }

  public static Property ofWords(Atom type, int... words) {
    byte[] data = new byte[4 * words.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) (words[i / 4] >> (8 * (i % 4)));
    }
    return new Property(type, 32, data);
  }

  public Atom type() {
    return type;
  }

  public boolean isSet() {
    return format != 0;
  }

  /** The 32-bit values, or none if the property has another type or format. */
  public int[] words(Atom expectedType) {
    int[] words = new int[format == 32 && type.equals(expectedType) ? length() : 0];
    Decoder in = new Decoder(data, 0);
    for (int i = 0; i < words.length; i++) {
      words[i] = in.u32();
    }
    return words;
  }

  /** The 8-bit values. It is empty if the property is unset or has another format. */
  public Optional<byte[]> bytes() {
    return format == 8 ? Optional.of(data.clone()) : Optional.empty();
  }

  int format() {
    return format;
  }

  int length() {
    return data.length / Math.max(1, format / 8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Property that
        && type.equals(that.type)
        && format == that.format
        && Arrays.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(data);
  }
}
