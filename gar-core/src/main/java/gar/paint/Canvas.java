package gar.paint;

import gar.model.Rect;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** An image that is being drawn. */
final class Canvas {
  private final BufferedImage image;
  private final Graphics2D pen;

  Canvas(int width, int height) {
    image = new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  /** A colour some share of the way to another. */
  static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      blended |=
          (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share)
              << shift;
    }
    return blended;
  }

  void fill(Rect area, int rgb) {
    pen.setColor(new Color(rgb));
    pen.fillRect(area.x(), area.y(), area.width(), area.height());
  }

  /** Writes one line, left-aligned and vertically centred, with an ellipsis if need be. */
  void write(Typeface face, String text, Rect area, int rgb) {
    pen.setColor(new Color(rgb));
    pen.setClip(area.x(), area.y(), area.width(), area.height());
    face.draw(pen, text, area);
    pen.setClip(null);
  }

  Pixels finish() {
    pen.dispose();
    return new Pixels(
        image.getWidth(),
        image.getHeight(),
        ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
  }
}
