package gar.x11;

/** The protocol's RECTANGLE. */
public record Rectangle(int x, int y, int width, int height) {
  static Rectangle decode(Decoder in) {
    return new Rectangle(in.i16(), in.i16(), in.u16(), in.u16());
  }
}
