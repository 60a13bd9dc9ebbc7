package gar.x11.protocol;

/** The protocol's RECTANGLE. */
public record Rectangle(int x, int y, int width, int height) {
  public static Rectangle decode(Decoder in) {
    return new Rectangle(in.i16(), in.i16(), in.u16(), in.u16());
  }
}
