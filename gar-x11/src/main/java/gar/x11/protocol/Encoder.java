package gar.x11.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Requests that wait to be written, in little-endian wire format. */
public final class Encoder {
  private static final int INITIAL_BYTES = 16 * 1024;
  private static final int MAX_PLAIN_REQUEST_LENGTH = 0xFFFF;

  private final int[] majorOpcodes = new int[Extension.values().length];
  private byte[] bytes = new byte[INITIAL_BYTES];
  private int size;

  public Encoder() {}

  public void learn(Extension extension, int majorOpcode) {
    majorOpcodes[extension.ordinal()] = majorOpcode;
  }

  public boolean knows(Extension extension) {
    return majorOpcodes[extension.ordinal()] != 0;
  }

  /** Sets the length of the request that began at {@code start}, or drops it if it is too long. */
  public void finishRequest(int start, int maxWords) {
    pad(-size & 3);
    int words = (size - start) / 4;
    boolean big = words > MAX_PLAIN_REQUEST_LENGTH;
    if ((big ? words + 1 : words) > maxWords) {
      size = start;
      throw new IllegalArgumentException("the X server takes no request of " + words + " words");
    }
    if (big) {
      // BIG-REQUESTS: the length stays zero, and a 32-bit one follows it.
      pad(4);
      System.arraycopy(bytes, start + 4, bytes, start + 8, size - start - 8);
      put(start + 4, words + 1, 4);
    } else {
      put(start + 2, words, 2);
    }
  }

  public int size() {
    return size;
  }

  /** Hands over all that is encoded. The result is valid until the next request. */
  public ByteBuffer take() {
    ByteBuffer taken = ByteBuffer.wrap(bytes, 0, size);
    size = 0;
    if (bytes.length > 16 * INITIAL_BYTES) {
      bytes = new byte[INITIAL_BYTES];
    }
    return taken;
  }

  Encoder core(int opcode, int secondByte) {
    return u8(opcode).u8(secondByte).u16(0);
  }

  Encoder core(int opcode, boolean secondByte) {
    return core(opcode, secondByte ? 1 : 0);
  }

  public Encoder extension(Extension extension, int minorOpcode) {
    return core(majorOpcodes[extension.ordinal()], minorOpcode);
  }

  public Encoder bool(boolean value) {
    return u8(value ? 1 : 0);
  }

  public Encoder u8(int value) {
    return put(reserve(1), value, 1);
  }

  public Encoder u16(int value) {
    return put(reserve(2), value, 2);
  }

  public Encoder u32(int value) {
    return put(reserve(4), value, 4);
  }

  public Encoder id(Id id) {
    return u32(id.id());
  }

  Encoder rectangle(int x, int y, int width, int height) {
    return u16(x).u16(y).u16(width).u16(height);
  }

  public Encoder rectangles(List<Rectangle> rectangles) {
    for (Rectangle each : rectangles) {
      rectangle(each.x(), each.y(), each.width(), each.height());
    }
    return this;
  }

  /** A string after its length, as the core protocol sends names. */
  public Encoder name(String name) {
    byte[] text = name.getBytes(ISO_8859_1);
    return u16(text.length).pad(2).bytes(text);
  }

  public Encoder bytes(byte[] values) {
    int at = reserve(values.length);
    System.arraycopy(values, 0, bytes, at, values.length);
    return this;
  }

  public Encoder pad(int count) {
    int at = reserve(count);
    Arrays.fill(bytes, at, size, (byte) 0);
    return this;
  }

  private int reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * bytes.length));
    }
    size += count;
    return size - count;
  }

  private Encoder put(int at, int value, int width) {
    for (int i = 0; i < width; i++) {
      bytes[at + i] = (byte) (value >> (8 * i));
    }
    return this;
  }
}
