package gar.display;

import gar.model.Rect;
import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.Extension;
import gar.x11.Mask.Attribute;
import gar.x11.Mask.EventMask;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.Rectangle;
import gar.x11.Shape;
import gar.x11.Values;
import gar.x11.Window;
import gar.x11.WindowRequests.Attributes;
import gar.x11.WindowRequests.ChangeWindowAttributes;
import gar.x11.WindowRequests.Geometry;
import gar.x11.WindowRequests.GetGeometry;
import gar.x11.WindowRequests.GetWindowAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every question about a new window, asked at once so that any number cost one round trip. */
final class Inquiry {
  private static final int LARGEST_TRAY_ICON = 64;

  /**
   * The answers.
   *
   * @param shapes the kinds of {@link Shape} that the window has
   */
  record Findings(Profile profile, Attributes attributes, Geometry geometry, Set<Integer> shapes) {
    Rect rect() {
      return new Rect(geometry.x(), geometry.y(), geometry.width(), geometry.height());
    }

    /** Qt gives every window {@code _XEMBED_INFO}, but those have a type and some size. */
    boolean isTrayIcon() {
      return profile.get(Name._XEMBED_INFO).isSet()
          && (!profile.get(Name._NET_WM_WINDOW_TYPE).isSet()
              || Math.max(geometry.width(), geometry.height()) <= LARGEST_TRAY_ICON);
    }
  }

  private final Profile profile;
  private final Cookie<Attributes> attributes;
  private final Cookie<Geometry> geometry;
  private final Map<Name, Cookie<Property>> properties = new HashMap<>();
  private final Map<Integer, Cookie<List<Rectangle>>> shapes = new HashMap<>();

  Inquiry(Connection x, Atoms atoms, Window window) {
    profile = new Profile(window, atoms);
    // First, so that no change after the answers goes unheard.
    listen(x, window, true);
    attributes = x.ask(new GetWindowAttributes(window));
    geometry = x.ask(new GetGeometry(window));
    if (x.has(Extension.SHAPE)) {
      for (int kind : List.of(Shape.BOUNDING, Shape.INPUT)) {
        shapes.put(kind, x.ask(new Shape.GetRectangles(window, kind)));
      }
    }
    for (Set<Name> names : List.of(Profile.WATCHED, Profile.INITIAL)) {
      for (Name name : names) {
        properties.put(name, x.ask(profile.query(name)));
      }
    }
  }

  /** Starts or stops hearing of changes to a window's properties and shape. */
  static void listen(Connection x, Window window, boolean on) {
    x.send(
        new ChangeWindowAttributes(
            window, Values.of(Attribute.EVENT_MASK, on ? EventMask.PROPERTY_CHANGE : 0)));
    if (x.has(Extension.SHAPE)) {
      x.send(new Shape.SelectInput(window, on));
    }
  }

  /** Waits for the answers. There are none if the window has gone. */
  Optional<Findings> findings() {
    if (attributes.reply().isEmpty() || geometry.reply().isEmpty()) {
      return Optional.empty();
    }
    properties.forEach((name, answer) -> profile.put(name, answer.reply().orElse(Property.UNSET)));
    Set<Integer> shaped = new HashSet<>();
    shapes.forEach(
        (kind, answer) -> {
          if (answer.reply().isPresent() && !isWhole(answer.get(), geometry.get())) {
            shaped.add(kind);
          }
        });
    return Optional.of(new Findings(profile, attributes.get(), geometry.get(), shaped));
  }

  private static boolean isWhole(List<Rectangle> shape, Geometry size) {
    return shape.size() == 1
        && shape.get(0).x() <= 0
        && shape.get(0).y() <= 0
        && shape.get(0).width() >= size.width()
        && shape.get(0).height() >= size.height();
  }
}
