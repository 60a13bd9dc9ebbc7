package gar.x11;

import static java.util.Objects.requireNonNull;

import gar.x11.protocol.Colormap;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Window;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** What the server says of itself and of one screen when a client connects. */
public record Setup(
    int resourceIdBase,
    int resourceIdMask,
    int maximumRequestLength,
    ByteOrder imageOrder,
    Window root,
    Colormap colormap,
    int width,
    int height,
    int depth,
    int bitsPerPixel,
    int visual,
    Map<Integer, Visual> visuals) {

  /** How a pixel's bits are shared out among the colours. */
  public record Visual(int depth, int redMask, int greenMask, int blueMask) {
    /** The opaque pixel for a colour given as {@code 0xRRGGBB}. */
    public int pixel(int rgb) {
      int alpha = depth == 32 ? ~(redMask | greenMask | blueMask) : 0;
      return alpha | scale(rgb >> 16, redMask) | scale(rgb >> 8, greenMask) | scale(rgb, blueMask);
    }

    private static int scale(int channel, int mask) {
      int shift = Integer.numberOfTrailingZeros(mask);
      return ((channel & 0xFF) * (mask >>> shift) / 0xFF) << shift;
    }
  }

  /** The visual with an id, or else the root's. */
  public Visual visual(int id) {
    return requireNonNull(visuals.getOrDefault(id, visuals.get(visual)));
  }

  /** The lowest id of the visuals with a depth. */
  public OptionalInt firstVisualOf(int wantedDepth) {
    int first = Integer.MAX_VALUE;
    for (Map.Entry<Integer, Visual> each : visuals.entrySet()) {
      first = each.getValue().depth == wantedDepth ? Math.min(first, each.getKey()) : first;
    }
    return first == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(first);
  }

  static Setup decode(Decoder in, int screenNumber) {
    int base = in.at(12).u32();
    int mask = in.u32();
    int vendorLength = in.at(24).u16();
    int maximumRequestLength = in.u16();
    int screens = in.u8();
    int formats = in.u8();
    ByteOrder order = in.bool() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    if (screenNumber >= screens) {
      throw new DisplayException("the display has no screen " + screenNumber);
    }
    in.at(40 + ((vendorLength + 3) & ~3));
    int[] bitsPerPixel = new int[256];
    for (int i = 0; i < formats; i++) {
      bitsPerPixel[in.u8()] = in.u8();
      in.skip(6);
    }
    for (int i = 0; i < screenNumber; i++) {
      visuals(in.skip(39));
    }
    Window root = in.window();
    Colormap colormap = new Colormap(in.u32());
    int width = in.skip(12).u16();
    int height = in.u16();
    int visual = in.skip(8).u32();
    int depth = in.skip(2).u8();
    return new Setup(
        base,
        mask,
        maximumRequestLength,
        order,
        root,
        colormap,
        width,
        height,
        depth,
        bitsPerPixel[depth],
        visual,
        visuals(in));
  }

  private static Map<Integer, Visual> visuals(Decoder in) {
    Map<Integer, Visual> visuals = new HashMap<>();
    for (int depths = in.u8(); depths > 0; depths--) {
      int depth = in.u8();
      int count = in.skip(1).u16();
      in.skip(4);
      for (int i = 0; i < count; i++) {
        visuals.put(in.u32(), new Visual(depth, in.skip(4).u32(), in.u32(), in.u32()));
        in.skip(4);
      }
    }
    return visuals;
  }
}
