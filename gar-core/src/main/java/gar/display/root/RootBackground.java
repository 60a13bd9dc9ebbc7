package gar.display.root;

import gar.api.Setting;
import gar.model.Colors;
import gar.model.Rect;
import gar.model.State;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Drawable;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.GraphicsRequests.GetImage;
import gar.x11.protocol.GraphicsRequests.PolyFillRectangle;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Pen;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Query;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Gives the root a background if it has no wallpaper. Display managers start X with none, so that a
 * closed window would leave its pixels behind. X cannot be asked, so gar draws a pixel and clears
 * it.
 */
public final class RootBackground {
  private static final int PROBE_PIXEL = 0x0203;

  private static final int BANDS = 64;
  private static final double DARKENING = 0.55;

  private final Connection x;
  private final Atoms atoms;
  private boolean isBare;

  /** After a restart, the root keeps its picture, and only a compositor needs a new pixmap. */
  private boolean isInherited;

  private int color;
  private Rect area = new Rect(0, 0, 0, 0);

  private Pixmap pixmap = Pixmap.NONE;

  public RootBackground(ManagedScreen screen) {
    x = screen.x();
    atoms = screen.atoms();
    isInherited = !screen.session().isFirst();
    isBare = !isInherited && probe();
  }

  /** Follows {@code background_color}, until another program sets a wallpaper. */
  public void shade(State state) {
    int wanted = state.get(Setting.BACKGROUND_COLOR);
    if (wanted != color || !state.screen().root().equals(area)) {
      Cookie<Property> own =
          x.ask(new GetProperty(x.root(), atoms.get(GarAtom._GAR_BACKGROUND), 1));
      Property wallpaper =
          x.ask(new GetProperty(x.root(), atoms.get(GarAtom._XROOTPMAP_ID), 1)).get();
      color = wanted;
      area = state.screen().root();

      if (Arrays.equals(own.get().bytes(), wallpaper.bytes()) && (wallpaper.isSet() || isBare)) {
        draw(area.width(), area.height());
      }
    }
    isInherited = false;
  }

  /** The pixmap is as large as the root, because picom does not repeat a smaller one. */
  private void draw(int width, int height) {
    if (pixmap.id() != Pixmap.NONE.id()) {
      x.send(new FreePixmap(pixmap));
      x.free(pixmap);
    }
    pixmap = new Pixmap(x.newId());
    x.send(new CreatePixmap(x.setup().depth(), pixmap, x.root(), width, height));
    for (int band = 0; band < BANDS; band++) {
      int rgb = Colors.blend(color, 0, DARKENING * band / BANDS);
      fill(
          pixmap,
          new Rectangle(0, height * band / BANDS, width, height / BANDS + 1),
          x.setup().visual(x.setup().visual()).pixel(rgb));
    }
    Property id = atoms.words(AtomName.PIXMAP, pixmap.id());
    atoms.set(x.root(), GarAtom._GAR_BACKGROUND, id);
    atoms.set(x.root(), GarAtom._XROOTPMAP_ID, id);
    if (!isInherited) {
      x.setAttribute(x.root(), Attribute.BACK_PIXMAP, pixmap.id());
      x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    }
  }

  /** Says whether the root is black, and makes it so if it has no background. */
  private boolean probe() {
    Query<byte[]> corner = new GetImage(x.root(), 0, 0, 1, 1);
    fill(x.root(), new Rectangle(0, 0, 1, 1), PROBE_PIXEL);
    Cookie<byte[]> drawn = x.ask(corner);
    x.send(new ClearArea(x.root(), 0, 0, 1, 1));
    int cleared = pixelIn(x.ask(corner));
    if (pixelIn(drawn) != PROBE_PIXEL) {
      return false;
    }
    if (cleared == PROBE_PIXEL) {
      x.setAttribute(x.root(), Attribute.BACK_PIXEL, 0);
      x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    }
    return cleared == PROBE_PIXEL || cleared == 0;
  }

  private int pixelIn(Cookie<byte[]> image) {
    byte[] bytes = image.reply().orElse(new byte[0]);
    return bytes.length == 4
        ? ByteBuffer.wrap(bytes).order(x.setup().imageOrder()).getInt()
            & ((1 << Math.min(24, x.setup().depth())) - 1)
        : -1;
  }

  private void fill(Drawable drawable, Rectangle part, int pixel) {
    GraphicsContext pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, drawable, Values.of(Pen.FOREGROUND, pixel)));
    x.send(new PolyFillRectangle(drawable, pen, List.of(part)));
    x.send(new FreeGC(pen));
    x.free(pen);
  }
}
