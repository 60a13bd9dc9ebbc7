package gar.x11.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Reads the fields of one packet from the server, in order. */
public final class Decoder {
  private final byte[] bytes;
  private final int start;
  private int position;

  public Decoder(byte[] bytes, int start) {
    this.bytes = bytes;
    this.start = start;
    this.position = start;
  }

  /** Goes to an offset from the start of the packet. */
  public Decoder at(int offset) {
    position = start + offset;
    return this;
  }

  /** Goes past a reply's sequence number and length. */
  public Decoder body() {
    return at(8);
  }

  public Decoder skip(int count) {
    position += count;
    return this;
  }

  public boolean bool() {
    return u8() != 0;
  }

  public int u8() {
    return bytes[position++] & 0xFF;
  }

  public int u16() {
    return (bytes[position++] & 0xFF) | (bytes[position++] & 0xFF) << 8;
  }

  public int i16() {
    return (short) u16();
  }

  public int u32() {
    return u16() | u16() << 16;
  }

  public Window window() {
    return new Window(u32());
  }

  public Atom atom() {
    return new Atom(u32());
  }

  byte[] bytes(int count) {
    position += count;
    return Arrays.copyOfRange(bytes, position - count, position);
  }

  public String string(int length) {
    return new String(bytes(length), ISO_8859_1);
  }

  public <T> List<T> list(int count, Function<Decoder, T> item) {
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(item.apply(this));
    }
    return items;
  }
}
