package gar.x11.protocol;

import java.util.List;

/** The core requests about pixels, colormaps and cursors. */
public final class GraphicsRequests {
  private static final int Z_PIXMAP = 2;

  private GraphicsRequests() {}

  public record OpenFont(Font fid, String name) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(45, 0).id(fid).name(name);
    }
  }

  public record CreatePixmap(int depth, Pixmap pid, Drawable drawable, int width, int height)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(53, depth).id(pid).id(drawable).u16(width).u16(height);
    }
  }

  public record FreePixmap(Pixmap pixmap) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(54, 0).id(pixmap);
    }
  }

  public record CreateGC(GraphicsContext cid, Drawable drawable, Values values) implements Request {
    @Override
    public void encode(Encoder out) {
      values.encode(out.core(55, 0).id(cid).id(drawable).u32(values.mask));
    }
  }

  /** A width or height of zero reaches to the window's edge. */
  public record ClearArea(Window window, int x, int y, int width, int height) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(61, false).id(window).rectangle(x, y, width, height);
    }
  }

  public record CopyArea(
      Drawable srcDrawable,
      Drawable dstDrawable,
      GraphicsContext gc,
      int srcX,
      int srcY,
      int dstX,
      int dstY,
      int width,
      int height)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(62, 0)
          .id(srcDrawable)
          .id(dstDrawable)
          .id(gc)
          .u16(srcX)
          .u16(srcY)
          .rectangle(dstX, dstY, width, height);
    }
  }

  public record PolyFillRectangle(Drawable drawable, GraphicsContext gc, List<Rectangle> rectangles)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(70, 0).id(drawable).id(gc).rectangles(rectangles);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Requests are written once and never compared.
  public record PutImage(
      Drawable drawable,
      GraphicsContext gc,
      int width,
      int height,
      int dstX,
      int dstY,
      int depth,
      byte[] data)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(72, Z_PIXMAP).id(drawable).id(gc).u16(width).u16(height).u16(dstX).u16(dstY);
      out.u8(0).u8(depth).pad(2).bytes(data);
    }
  }

  public record GetImage(Drawable drawable, int x, int y, int width, int height)
      implements Query<byte[]> {
    @Override
    public void encode(Encoder out) {
      out.core(73, Z_PIXMAP).id(drawable).rectangle(x, y, width, height).u32(-1);
    }

    @Override
    public byte[] decode(Decoder in) {
      int words = in.at(4).u32();
      return in.at(32).bytes(4 * words);
    }
  }

  public record CreateColormap(Colormap mid, Window window, int visual) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(78, 0).id(mid).id(window).u32(visual);
    }
  }

  /** A black cursor with a white edge, from a font in which each glyph's mask follows it. */
  public record CreateGlyphCursor(Cursor cid, Font sourceFont, int sourceChar) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(94, 0).id(cid).id(sourceFont).id(sourceFont).u16(sourceChar).u16(sourceChar + 1);
      out.pad(6).u16(0xFFFF).u16(0xFFFF).u16(0xFFFF);
    }
  }

  public record FreeGC(GraphicsContext gc) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(60, 0).id(gc);
    }
  }

  public record FreeCursor(Cursor cursor) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(95, 0).id(cursor);
    }
  }
}
