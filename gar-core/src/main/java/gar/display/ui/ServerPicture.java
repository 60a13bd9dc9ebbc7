package gar.display.ui;

import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.extension.Render;
import gar.x11.protocol.Picture;
import gar.x11.protocol.Pixmap;

/**
 * A pixmap that the RENDER extension can scale and blend. Whoever makes one must free it, or take
 * its pixmap.
 */
record ServerPicture(Connection x, Pixmap pixmap, Picture picture, Rect size) {
  static ServerPicture of(Connection x, Pixmap pixmap, Rect size, int format) {
    Picture picture = new Picture(x.newId());
    x.send(new Render.CreatePicture(picture, pixmap, format));
    x.send(new Render.SetPictureFilter(picture, "bilinear"));
    return new ServerPicture(x, pixmap, picture, size.at(0, 0));
  }

  /** Scales this picture to a {@code place} in another, of which only a {@code part} is drawn. */
  void drawOn(ServerPicture other, int op, Rect place, Rect part) {
    x.send(
        Render.SetPictureTransform.shrinking(
            picture,
            (double) size.width() / place.width(),
            (double) size.height() / place.height()));
    x.send(
        new Render.Composite(
            op,
            picture,
            other.picture,
            part.x() - place.x(),
            part.y() - place.y(),
            part.x(),
            part.y(),
            part.width(),
            part.height()));
  }

  Pixmap takePixmap() {
    x.send(new Render.FreePicture(picture));
    x.free(picture);
    return pixmap;
  }

  void free() {
    ServerImage.free(x, takePixmap());
  }
}
