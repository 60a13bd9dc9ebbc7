package gar.paint;

import gar.geometry.Rect;
import gar.model.Icon;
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
    this(new Rect(0, 0, width, height));
  }

  /** Makes a canvas that keeps only one {@code part} of what is drawn on it. */
  Canvas(Rect part) {
    image =
        new BufferedImage(
            Math.max(1, part.width()), Math.max(1, part.height()), BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.translate(-part.x(), -part.y());
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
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

  void outline(Rect area, int thickness, int rgb) {
    fill(area.sized(area.width(), thickness), rgb);
    fill(area.sized(thickness, area.height()), rgb);
    fill(new Rect(area.x(), area.bottom() - thickness, area.width(), thickness), rgb);
    fill(new Rect(area.right() - thickness, area.y(), thickness, area.height()), rgb);
  }

  void draw(Icon icon, Rect area) {
    BufferedImage picture = new BufferedImage(icon.side, icon.side, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < icon.side * icon.side; i++) {
      picture.setRGB(i % icon.side, i / icon.side, icon.pixel(i % icon.side, i / icon.side));
    }
    pen.drawImage(picture, area.x(), area.y(), area.width(), area.height(), null);
  }

  /** Draws the two diagonals of a square, pixel by pixel, so that they are sharp at any density. */
  void cross(Rect square, int thickness, int rgb) {
    for (int i = 0; i + thickness <= square.width(); i++) {
      fill(new Rect(square.x() + i, square.y() + i, thickness, thickness), rgb);
      fill(new Rect(square.right() - thickness - i, square.y() + i, thickness, thickness), rgb);
    }
  }
}
