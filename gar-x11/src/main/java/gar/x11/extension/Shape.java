package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Query;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.util.List;

/** The SHAPE extension: windows that are not rectangles. */
public final class Shape {
  public static final int BOUNDING = 0;
  public static final int INPUT = 2;
  public static final int SET = 0;
  public static final int UNION = 1;
  public static final int SUBTRACT = 3;

  private Shape() {}

  public record Rectangles(
      int operation, int destinationKind, Window destinationWindow, List<Rectangle> rectangles)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.SHAPE, 1).u8(operation).u8(destinationKind).pad(2);
      out.id(destinationWindow).pad(4).rectangles(rectangles);
    }
  }

  /** With {@link Pixmap#NONE}, makes the window a rectangle again. */
  public record Mask(int destinationKind, Window destinationWindow, Pixmap sourceBitmap)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.SHAPE, 2).u8(SET).u8(destinationKind).pad(2);
      out.id(destinationWindow).pad(4).id(sourceBitmap);
    }
  }

  /** Gives one window the same kind of shape as another. */
  public record Combine(
      int destinationKind, Window destinationWindow, int xOffset, int yOffset, Window sourceWindow)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.SHAPE, 3).u8(SET).u8(destinationKind).u8(destinationKind).pad(1);
      out.id(destinationWindow).u16(xOffset).u16(yOffset).id(sourceWindow);
    }
  }

  public record SelectInput(Window destinationWindow, boolean enable) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.SHAPE, 6).id(destinationWindow).bool(enable);
    }
  }

  public record GetRectangles(Window window, int sourceKind) implements Query<List<Rectangle>> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.SHAPE, 8).id(window).u8(sourceKind);
    }

    @Override
    public List<Rectangle> decode(Decoder in) {
      int count = in.body().u32();
      return in.at(32).list(count, Rectangle::decode);
    }
  }

  public record Notify(int shapeKind, Window affectedWindow, boolean shaped) implements Event {
    public static Notify decode(Decoder in) {
      return new Notify(in.at(1).u8(), in.at(4).window(), in.at(20).bool());
    }
  }
}
