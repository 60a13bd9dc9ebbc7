package gar.display.bar;

import static java.util.Objects.requireNonNull;

import gar.bar.BarBlock;
import gar.bar.BlockStyle;
import gar.display.client.SurfaceWindow;
import gar.display.root.ManagedScreen;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.MapNotify;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.ReparentNotify;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The icons that are embedded in the bar, by XEMBED. They lie in its retained window, and so stay
 * through a restart.
 */
final class TrayIcons {
  private static final int MAX_ICONS = 100;
  private static final int CLASS_WORDS = 64;
  private static final int EMBEDDED_NOTIFY = 0;
  private static final int XEMBED_MAPPED = 1;

  private static final class Embedded {
    boolean wantsToShow;

    /** Its class and instance in lower case, by which the icons are sorted. */
    String sortKey = "";

    /** The request that put it in the bar. */
    long dockedAt;

    /** The request that last gave it its place. */
    long placedAt;

    /** Within the bar; null while it is unmapped. */
    @Nullable Rect place;
  }

  private final ManagedScreen screen;
  private final Connection x;
  private final Window bar;
  private final Atom xembed;
  private final Logger log;
  private final Map<Window, Embedded> icons = new LinkedHashMap<>();
  private List<BarBlock> blocks = List.of();
  private Point barCorner = new Point(0, 0);

  TrayIcons(ManagedScreen screen, Window bar, Logger log) {
    this.log = log;
    this.screen = screen;
    this.x = screen.x();
    this.bar = bar;
    this.xembed = x.ask(new InternAtom("_XEMBED")).get();
  }

  /**
   * One for each icon that shows, named by its window and its instance: the very same list until
   * that changes.
   */
  List<BarBlock> blocks() {
    return blocks;
  }

  boolean isEmpty() {
    return icons.isEmpty();
  }

  void dock(Window icon, int time) {
    if (icons.size() == MAX_ICONS && !icons.containsKey(icon)) {
      log.warn("an icon is not shown, since the tray has its limit of " + MAX_ICONS);
      return;
    }
    x.setAttribute(
        icon, Attribute.EVENT_MASK, EventMask.STRUCTURE_NOTIFY | EventMask.PROPERTY_CHANGE);
    Optional<Family> family = x.ask(new QueryTree(icon)).reply();
    if (family.isPresent()) {
      Embedded embedded = icons.computeIfAbsent(icon, window -> new Embedded());
      embedded.place = null;
      x.setAttribute(
          icon, Attribute.OVERRIDE_REDIRECT, 0); // So that it has to ask before it moves.
      embedded.sortKey = sortKeyOf(icon);
      x.send(new UnmapWindow(icon));
      embedded.dockedAt = x.send(new ReparentWindow(icon, bar, 0, 0));
      x.send(
          new SendEvent(
              icon, 0, ClientMessage.of(icon, xembed, time, EMBEDDED_NOTIFY, 0, bar.id(), 0)));
      readInfo(icon, embedded);
    }
  }

  /** Says whether the event was about an icon. */
  boolean handle(EventEnvelope envelope) {
    Event event = envelope.event();
    if (event instanceof DestroyNotify notice && icons.containsKey(notice.window())) {
      forget(notice.window());
    } else if (event instanceof ReparentNotify notice && icons.get(notice.window()) != null) {
      if (!notice.parent().equals(bar)
          && envelope.sequence() >= requireNonNull(icons.get(notice.window())).dockedAt) {
        forget(notice.window());
      }
    } else if (event instanceof PropertyNotify notice && icons.get(notice.window()) != null) {
      on(notice, requireNonNull(icons.get(notice.window())));
    } else if (event instanceof ConfigureRequest request && icons.containsKey(request.window())) {
      tellPlace(request.window());
    } else if (event instanceof ConfigureNotify notice && icons.get(notice.window()) != null) {
      Embedded embedded = requireNonNull(icons.get(notice.window()));
      Rect now = new Rect(notice.x(), notice.y(), notice.width(), notice.height());
      if (envelope.sequence() >= embedded.placedAt
          && embedded.place != null
          && (!now.equals(embedded.place) || notice.borderWidth() != 0)) {
        putBack(notice.window());
      }
    } else if (event instanceof MapNotify notice && icons.get(notice.window()) != null) {
      if (requireNonNull(icons.get(notice.window())).place == null) {
        putBack(notice.window());
      }
    } else if (event instanceof MapRequest request && icons.containsKey(request.window())) {
      putBack(request.window());
    } else {
      return false;
    }
    return true;
  }

  /** Has every icon draw itself again, since most show the bar's colour behind their picture. */
  void repaint() {
    icons.forEach(
        (icon, embedded) -> {
          x.send(new UnmapWindow(icon));
          show(icon, embedded);
        });
  }

  /**
   * An icon keeps its slot if it renames itself. But some set their class only once they have
   * docked.
   */
  private void on(PropertyNotify notice, Embedded embedded) {
    AtomName name = screen.atoms().nameOf(notice.atom());
    if (name == AtomName._XEMBED_INFO) {
      readInfo(notice.window(), embedded);
    } else if (name == AtomName.WM_CLASS && embedded.sortKey.isEmpty()) {
      embedded.sortKey = sortKeyOf(notice.window());
      listBlocks();
    }
  }

  /** Undoes what an icon has done to itself, which it can if it has turned override-redirect. */
  private void putBack(Window icon) {
    x.setAttribute(icon, Attribute.OVERRIDE_REDIRECT, 0);
    show(icon, requireNonNull(icons.get(icon)));
  }

  private String sortKeyOf(Window icon) {
    Property names =
        x.ask(new GetProperty(icon, screen.atoms().get(AtomName.WM_CLASS), CLASS_WORDS))
            .reply()
            .orElse(Property.UNSET);
    String[] parts = screen.atoms().text(names).toLowerCase(Locale.ROOT).split("\0", -1);
    return parts.length < 2 ? parts[0] : parts[1] + "\0" + parts[0];
  }

  /** Shows each icon in the place that has its block's name, and hides those that have none. */
  void place(Point corner, Map<String, Rect> places) {
    barCorner = corner;
    icons.forEach((icon, embedded) -> move(icon, embedded, places.get(nameOf(icon))));
  }

  /** Leaves every icon on the root, and returns them. */
  List<Window> releaseAll() {
    icons.keySet().forEach(icon -> SurfaceWindow.release(x, icon));
    return List.copyOf(icons.keySet());
  }

  private void move(Window icon, Embedded embedded, @Nullable Rect place) {
    if (!Objects.equals(place, embedded.place)) {
      embedded.place = place;
      show(icon, embedded);
    }
  }

  private void show(Window icon, Embedded embedded) {
    Rect place = embedded.place;
    if (place == null) {
      x.send(new UnmapWindow(icon));
    } else {
      embedded.placedAt =
          x.send(
              new ConfigureWindow(
                  icon,
                  ConfigureWindow.place(place.x(), place.y(), place.width(), place.height())
                      .and(Configure.BORDER_WIDTH, 0)));
      x.send(new MapWindow(icon));
      tellPlace(icon);
    }
  }

  /** An icon keeps the size that the bar gives it (ICCCM 4.1.5). */
  private void tellPlace(Window icon) {
    Rect place = requireNonNull(icons.get(icon)).place;
    if (place != null) {
      x.send(
          new SendEvent(
              icon,
              EventMask.STRUCTURE_NOTIFY,
              new ConfigureNotify(
                  icon,
                  icon,
                  barCorner.x() + place.x(),
                  barCorner.y() + place.y(),
                  place.width(),
                  place.height(),
                  0)));
    }
  }

  /** Old icons have no {@code _XEMBED_INFO}, and always show. */
  private void readInfo(Window icon, Embedded embedded) {
    Property info =
        x.ask(new GetProperty(icon, screen.atoms().get(AtomName._XEMBED_INFO), 2))
            .reply()
            .orElse(Property.UNSET);
    int[] words = info.words(info.type());
    embedded.wantsToShow = words.length < 2 || (words[1] & XEMBED_MAPPED) != 0;
    listBlocks();
  }

  private void forget(Window icon) {
    icons.remove(icon);
    listBlocks();
  }

  private void listBlocks() {
    blocks =
        icons.entrySet().stream()
            .filter(icon -> icon.getValue().wantsToShow)
            .sorted(
                Comparator.comparing((Map.Entry<Window, Embedded> icon) -> icon.getValue().sortKey)
                    .thenComparingInt(icon -> icon.getKey().id()))
            .map(
                icon ->
                    BarBlock.of("", BlockStyle.PLAIN)
                        .named(
                            nameOf(icon.getKey()),
                            icon.getValue()
                                .sortKey
                                .substring(icon.getValue().sortKey.indexOf(0) + 1)))
            .toList();
  }

  private static String nameOf(Window icon) {
    return Integer.toString(icon.id());
  }
}
