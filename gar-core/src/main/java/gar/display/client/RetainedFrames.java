package gar.display.client;

import gar.collect.Lists;
import gar.display.root.FramePool.FrameWindows;
import gar.display.root.GarAtom;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.scene.WindowScene;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.KillClient;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The frames on the server, as the server has them: what one gar leaves to the next.
 *
 * @param owners each connection that made frames, from the one with the lowest ceiling up
 * @param frames from the bottom up
 */
public record RetainedFrames(List<Owner> owners, List<Found> frames) {
  private static final int KEY_WORDS = 64;

  /** The windows of a {@link FramePool}, and the {@code gar} command that it ran under. */
  public record Owner(Window ceiling, Window holder, int supervisor) {}

  /**
   * A frame and what is in it.
   *
   * @param client none if it has been destroyed
   * @param corner the client's, in root coordinates; for a column that is cut or parked, where it
   *     would be wholly on its monitor
   * @param border the width of the border that the client had before it was framed
   * @param withdrawn whether the client has unmapped itself since
   * @param surface the key of the surface that it shows in place of a client, or nothing
   */
  record Found(
      FrameWindows windows,
      boolean mapped,
      Window client,
      Point corner,
      int border,
      boolean withdrawn,
      String surface) {}

  public static RetainedFrames onRoot(Connection x, Atoms atoms) {
    return find(x, atoms, x.ask(new QueryTree(x.root())).get().children(), 0);
  }

  /**
   * Looks through the root's children. It first selects {@code events} on each frame, so that no
   * later change goes unheard.
   */
  static RetainedFrames find(Connection x, Atoms atoms, List<Window> children, int events) {
    List<Cookie<Property>> marks =
        Lists.map(
            children, child -> x.ask(new GetProperty(child, atoms.get(GarAtom._GAR_FRAMES), 2)));
    Map<Integer, Owner> owners = new LinkedHashMap<>();
    for (int i = 0; i < children.size(); i++) {
      int[] mark = marks.get(i).reply().orElse(Property.UNSET).words(atoms.get(AtomName.CARDINAL));
      if (mark.length == 2) {
        owners.put(
            x.clientOf(children.get(i)), new Owner(children.get(i), new Window(mark[0]), mark[1]));
      }
    }
    List<Supplier<Supplier<Found>>> asked = new ArrayList<>();
    for (Window child : children) {
      Owner owner = owners.get(x.clientOf(child));
      if (owner != null && !child.equals(owner.ceiling) && !child.equals(owner.holder)) {
        x.setAttribute(child, Attribute.EVENT_MASK, events);
        asked.add(askAboutFrame(x, atoms, child));
      }
    }
    return new RetainedFrames(
        List.copyOf(owners.values()), Lists.map(Lists.map(asked, Supplier::get), Supplier::get));
  }

  /**
   * Leaves every window on the root, mapped and in its order, and frees all that was retained but
   * for one ceiling's.
   */
  public void releaseFrames(Connection x, Atoms atoms, Window spared) {
    for (Found found : frames) {
      unframe(x, atoms, found);
      if (!found.client.isNone() && !found.withdrawn) {
        x.send(ConfigureWindow.stack(found.client, ConfigureWindow.BELOW, owners.get(0).ceiling));
        WmProperties.unhide(x, atoms, found.client);
        x.send(new MapWindow(found.client));
      }
    }
    for (Owner owner : Lists.filter(owners, each -> !each.ceiling.equals(spared))) {
      x.send(new KillClient(owner.ceiling));
    }
  }

  /**
   * Puts a client on the root, unmapped so that it does not show over a locker, and destroys its
   * frame.
   */
  static void unframe(Connection x, Atoms atoms, Found found) {
    if (!found.client.isNone()) {
      if (found.withdrawn) {
        WmProperties.setWmState(atoms, found.client, WmProperties.WITHDRAWN);
      } else {
        x.send(new UnmapWindow(found.client));
      }
      x.send(new ReparentWindow(found.client, x.root(), found.corner.x(), found.corner.y()));
      x.send(new ConfigureWindow(found.client, Values.of(Configure.BORDER_WIDTH, found.border)));
    }
    SurfaceWindow.releaseGuests(x, found.surface, found.windows.frame());
    x.send(new DestroyWindow(found.windows.frame()));
  }

  /**
   * Asks about a frame, then about its client, and then gives the answers: three steps, so that all
   * frames share two round trips.
   */
  private static Supplier<Supplier<Found>> askAboutFrame(Connection x, Atoms atoms, Window frame) {
    Cookie<Family> family = x.ask(new QueryTree(frame));
    Cookie<Attributes> attributes = x.ask(new GetWindowAttributes(frame));
    Cookie<Property> border = x.ask(new GetProperty(frame, atoms.get(GarAtom._GAR_BORDER), 1));
    Cookie<Property> surface =
        x.ask(new GetProperty(frame, atoms.get(GarAtom._GAR_SURFACE), KEY_WORDS));
    return () -> {
      Window title = Window.NONE;
      Window client = Window.NONE;
      for (Window child : family.reply().map(Family::children).orElse(List.of())) {
        title = x.clientOf(child) == x.clientOf(frame) ? child : title;
        client = x.clientOf(child) == x.clientOf(frame) ? client : child;
      }
      FrameWindows windows =
          new FrameWindows(frame, title, attributes.reply().map(Attributes::visual).orElse(0));
      String key = atoms.text(surface.reply().orElse(Property.UNSET));
      if (!key.isEmpty()) {
        Found found = new Found(windows, true, Window.NONE, new Point(0, 0), 0, true, key);
        return () -> found;
      }
      int[] width = border.reply().orElse(Property.UNSET).words(atoms.get(AtomName.CARDINAL));
      return askAboutClient(
          x,
          atoms,
          windows,
          attributes.reply().filter(Attributes::isMapped).isPresent(),
          client,
          width.length == 0 ? 0 : width[0]);
    };
  }

  private static Supplier<Found> askAboutClient(
      Connection x, Atoms atoms, FrameWindows windows, boolean mapped, Window client, int border) {
    Cookie<Attributes> attributes = x.ask(new GetWindowAttributes(client));
    Cookie<Geometry> outer = x.ask(new GetGeometry(windows.frame()));
    Cookie<Geometry> inner = x.ask(new GetGeometry(client));

    Cookie<Property> state = x.ask(new GetProperty(client, atoms.get(AtomName.WM_STATE), 1));
    return () -> {
      if (attributes.reply().isEmpty() || inner.reply().isEmpty() || outer.reply().isEmpty()) {
        return new Found(windows, mapped, Window.NONE, new Point(0, 0), 0, true, "");
      }
      // gar unmaps a client only after its frame, and marks it iconic.
      boolean hidden = !mapped && WmProperties.isIconic(atoms, state);
      boolean withdrawn =
          attributes.get().overrideRedirect() || !(attributes.get().isMapped() || hidden);
      return new Found(
          windows, mapped, client, cornerInView(outer.get(), inner.get()), border, withdrawn, "");
    };
  }

  /** A client that reaches out of its frame is cut there, and so has room on the other side. */
  private static Point cornerInView(Geometry frame, Geometry client) {
    int left = client.x() < 0 ? 0 : Math.min(client.x(), frame.width() - client.width());
    Rect place =
        WindowScene.unparked(new Rect(frame.x() + left, frame.y() + client.y(), 0, 0))
            .movedBy(frame.borderWidth(), frame.borderWidth());
    return new Point(place.x(), place.y());
  }
}
