package gar.display.root;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.State;
import gar.ui.Colors;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.ServerRequests.GrabServer;
import gar.x11.protocol.ServerRequests.SetCloseDownMode;
import gar.x11.protocol.ServerRequests.UngrabServer;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.KillClient;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Shades the desktop with {@code background_color}, unless another program has set a wallpaper.
 *
 * <p>gar sets its shading as feh sets a picture. The pixmap belongs to a connection of its own,
 * whose resources the server retains, and two properties of the root name it. So the shading
 * outlasts the JVM, and the next wallpaper setter frees it by killing that connection and not
 * gar's.
 */
public final class RootBackground {
  private static final int BLACK = 0;
  private static final int BANDS = 64;
  private static final double DARKENING = 0.55;

  /** Compositors read the first of these, and wallpaper setters both. */
  private static final List<GarAtom> WALLPAPER =
      List.of(GarAtom._XROOTPMAP_ID, GarAtom.ESETROOT_PMAP_ID);

  /** What {@code _GAR_BACKGROUND} says of gar's pixmap, after the pixmap's id. */
  private record Shading(int rgb, int width, int height) {}

  private static final Shading UNKNOWN = new Shading(BLACK, 0, 0);

  /**
   * In the place of a shading's colour, this says that the pixmap holds a picture. Its stamp
   * follows.
   */
  private static final int PICTURE = -1;

  private final ManagedScreen screen;
  private final Atoms atoms;
  private Shading wanted = UNKNOWN;

  public RootBackground(ManagedScreen screen) {
    this.screen = screen;
    this.atoms = screen.atoms();
    Connection x = screen.x();
    // Display managers start X with no background, so a closed window would leave its pixels.
    if (screen.session().isFirst() && shows(x, RootProbe.NO_BACKGROUND)) {
      x.setAttribute(x.root(), Attribute.BACK_PIXEL, BLACK);
      x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    }
  }

  /** Follows the setting and the size of the root. */
  public void shade(State state) {
    Rect root = state.screen().root();
    int rgb = state.get(Setting.BACKGROUND_COLOR);
    if (rgb == wanted.rgb && root.width() == wanted.width && root.height() == wanted.height) {
      return;
    }
    wanted = new Shading(rgb, root.width(), root.height());
    if (needsPainting(screen.x())) {
      try (Connection setter = screen.connector().get()) {
        setter.send(new GrabServer()); // A login often starts feh at this very moment.
        if (needsPainting(setter)) {
          paint(setter);
        }
        setter.send(new UngrabServer());
        setter.sync();
      } catch (DisplayException noConnection) {
        // The desktop keeps the background that it has.
      }
    }
  }

  /**
   * Takes note that a picture is wanted, so that the shading is looked at afresh when it is wanted
   * again.
   */
  public void forgetShading() {
    wanted = UNKNOWN;
  }

  /**
   * Says whether a picture with a stamp is the last that gar has set, as it is after a restart. For
   * any thread, with its own connection.
   */
  public boolean hasShown(Connection x, int stamp) {
    return shadingIn(pixmapProperty(x, GarAtom._GAR_BACKGROUND))
        .equals(Optional.of(new Shading(PICTURE, stamp, 0)));
  }

  /**
   * Makes a pixmap of a connection that is about to close the wallpaper, and frees the last one, as
   * feh does. For any thread.
   */
  public void showPicture(Connection x, Pixmap pixmap, int stamp) {
    x.send(new GrabServer());
    int[] old = pixmapProperty(x, GarAtom._XROOTPMAP_ID);
    boolean mayFree =
        old.length > 0
            && old[0] != 0
            && Arrays.equals(old, pixmapProperty(x, GarAtom.ESETROOT_PMAP_ID));
    x.setAttribute(x.root(), Attribute.BACK_PIXMAP, pixmap.id());
    x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    setProperty(x, GarAtom._GAR_BACKGROUND, pixmap.id(), PICTURE, stamp, 0);
    WALLPAPER.forEach(name -> setProperty(x, name, pixmap.id()));
    if (mayFree && isRetained(x, old[0])) {
      x.send(new KillClient(new Window(old[0])));
    }
    x.send(new SetCloseDownMode(SetCloseDownMode.RETAIN_PERMANENT));
    x.send(new UngrabServer());
    x.sync();
  }

  /**
   * The id of a pixmap that has gone may belong to another program by now, which must not be
   * killed. A pixmap has a size and no attributes.
   */
  private boolean isRetained(Connection x, int id) {
    Window drawable = new Window(id);
    return !x.owns(drawable)
        && !screen.x().owns(drawable)
        && x.ask(new GetGeometry(drawable)).reply().isPresent()
        && x.ask(new GetWindowAttributes(drawable)).reply().isEmpty();
  }

  private boolean needsPainting(Connection x) {
    int[] own = pixmapProperty(x, GarAtom._GAR_BACKGROUND);
    int[] wallpaper = pixmapProperty(x, GarAtom._XROOTPMAP_ID);
    if (wallpaper.length > 0) {
      return own.length > 0
          && own[0] == wallpaper[0]
          && !shadingIn(own).equals(Optional.of(wanted));
    }
    return wanted.rgb != BLACK
        && pixmapProperty(x, GarAtom._XSETROOT_ID).length == 0
        && shows(x, BLACK);
  }

  /** The pixmap is as large as the root, because picom does not repeat a smaller one. */
  private void paint(Connection x) {
    Pixmap pixmap = new Pixmap(x.newId());
    x.send(new CreatePixmap(x.setup().depth(), pixmap, x.root(), wanted.width, wanted.height));
    for (int band = 0; band < BANDS; band++) {
      RootProbe.fill(
          x,
          pixmap,
          new Rectangle(0, wanted.height * band / BANDS, wanted.width, wanted.height / BANDS + 1),
          pixelOf(x, Colors.blend(wanted.rgb, BLACK, DARKENING * band / BANDS)));
    }
    boolean replacesOwn = pixmapProperty(x, GarAtom._XROOTPMAP_ID).length > 0;
    int[] own = pixmapProperty(x, GarAtom._GAR_BACKGROUND);
    // xsetroot sets no property, so only the pixels tell whether the root still shows the shading.
    if (!replacesOwn || shows(x, pixelOf(x, shadingIn(own).orElse(wanted).rgb))) {
      x.setAttribute(x.root(), Attribute.BACK_PIXMAP, pixmap.id());
      x.send(new ClearArea(x.root(), 0, 0, 0, 0));
    }
    setProperty(x, GarAtom._GAR_BACKGROUND, pixmap.id(), wanted.rgb, wanted.width, wanted.height);
    WALLPAPER.forEach(name -> setProperty(x, name, pixmap.id()));
    if (replacesOwn && shadingIn(own).isPresent()) {
      x.send(new KillClient(new Window(own[0])));
    }
    x.send(new SetCloseDownMode(SetCloseDownMode.RETAIN_PERMANENT));
  }

  /** gar 1.1 wrote only the id of its pixmap, and that pixmap went with its JVM. */
  private static Optional<Shading> shadingIn(int[] own) {
    return own.length < 4 ? Optional.empty() : Optional.of(new Shading(own[1], own[2], own[3]));
  }

  private boolean shows(Connection x, int pixel) {
    return RootProbe.topPixel(x, screen.pool().ceiling)
        .equals(OptionalInt.of(RootProbe.colorBits(x, pixel)));
  }

  private static int pixelOf(Connection x, int rgb) {
    return x.setup().visual(x.setup().visual()).pixel(rgb);
  }

  private int[] pixmapProperty(Connection x, GarAtom name) {
    return x.ask(new GetProperty(x.root(), atoms.get(name), 4))
        .get()
        .words(atoms.get(AtomName.PIXMAP));
  }

  private void setProperty(Connection x, GarAtom name, int... words) {
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            x.root(),
            atoms.get(name),
            atoms.words(AtomName.PIXMAP, words)));
  }
}
