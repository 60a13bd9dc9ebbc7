package gar.x11.extension;

import gar.x11.protocol.Cursor;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Drawable;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Picture;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;

/** The RENDER extension, for cursors with colour and alpha. */
public final class Render {
  private static final int FORMAT_BYTES = 28;

  private Render() {}

  /** Answers with the id of the format of 32-bit ARGB, or zero. */
  public record QueryPictFormats() implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 1);
    }

    @Override
    public Integer decode(Decoder in) {
      for (int i = in.body().u32() - 1; i >= 0; i--) {
        int at = 32 + i * FORMAT_BYTES;
        boolean isArgb =
            in.at(at + 5).u8() == 32
                && in.at(at + 8).u16() == 16
                && in.at(at + 20).u16() == 24
                && in.u16() == 0xFF;
        if (isArgb) {
          return in.at(at).u32();
        }
      }
      return 0;
    }
  }

  public record CreatePicture(Picture pid, Drawable drawable, int format) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RENDER, 4).id(pid).id(drawable).u32(format).u32(0);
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
