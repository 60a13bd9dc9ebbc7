package gar.x11.extension;

import gar.x11.protocol.Cursor;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Drawable;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Picture;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The RENDER extension, for cursors with colour and alpha, and for scaling the pictures of windows.
 */
public final class Render {
  private static final int FORMAT_BYTES = 28;

  private Render() {}

  /**
   * Answers with the usual format of each depth: blue in the lowest bits, and alpha only at a depth
   * of 32.
   */
  public record QueryPictFormats() implements Query<Map<Integer, Integer>> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 1);
    }

    @Override
    public Map<Integer, Integer> decode(Decoder in) {
      Map<Integer, Integer> formats = new HashMap<>();
      for (int i = in.body().u32() - 1; i >= 0; i--) {
        int at = 32 + i * FORMAT_BYTES;
        int depth = in.at(at + 5).u8();
        boolean hasBlueLowest = in.at(at + 16).u16() == 0 && in.u16() != 0;
        int alphaMask = in.at(at + 22).u16();
        if (hasBlueLowest && alphaMask == (depth == 32 ? 0xFF : 0)) {
          formats.put(depth, in.at(at).u32());
        }
      }
      return formats;
    }
  }

  /** Makes a picture whose edge pixels go on for ever, so that scaling does not darken its edge. */
  public record CreatePicture(Picture pid, Drawable drawable, int format) implements Request {
    private static final int REPEAT = 1;
    private static final int PAD = 2;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 4).id(pid).id(drawable).u32(format).u32(REPEAT).u32(PAD);
    }
  }

  public record Composite(
      int op,
      Picture src,
      Picture dst,
      int srcX,
      int srcY,
      int dstX,
      int dstY,
      int width,
      int height)
      implements Request {
    public static final int SRC = 1;
    public static final int OVER = 3;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 8).u8(op).pad(3).id(src).u32(0).id(dst);
      out.u16(srcX).u16(srcY).pad(4).u16(dstX).u16(dstY).u16(width).u16(height);
    }
  }

  /**
   * The {@code transform} is a matrix of three rows, which leads from the destination's pixels to
   * the source's.
   */
  public record SetPictureTransform(Picture picture, List<Double> transform) implements Request {
    public static SetPictureTransform shrinking(Picture picture, double across, double down) {
      return new SetPictureTransform(
          picture, List.of(across, 0.0, 0.0, 0.0, down, 0.0, 0.0, 0.0, 1.0));
    }

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 28).id(picture);
      transform.forEach(factor -> out.u32((int) Math.round(factor * 0x10000)));
    }
  }

  public record SetPictureFilter(Picture picture, String filter) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 30).id(picture).name(filter);
    }
  }

  public record FreePicture(Picture picture) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 7).id(picture);
    }
  }

  public record CreateCursor(Cursor cid, Picture source, int x, int y) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 27).id(cid).id(source).u16(x).u16(y);
    }
  }
}
