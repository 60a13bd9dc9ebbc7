package gar.display.client;

import gar.display.root.ManagedScreen;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Hints;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.extension.Shape;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every question about a new window, asked at once so that any number cost one round trip. */
final class WindowQuery {

  /**
   * The answers.
   *
   * @param shapes the kinds of {@link Shape} that the window has
   */
  record WindowInfo(
      ClientProperties properties,
      Hints hints,
      Attributes attributes,
      Geometry geometry,
      Set<Integer> shapes) {
    Rect rect() {
      return rectOf(geometry);
    }

    /**
     * Moves the window to {@code corner}, in root coordinates. X reports a framed window relative
     * to its frame.
     */
    WindowInfo at(Point corner) {
      return new WindowInfo(
          properties,
          hints,
          attributes,
          new Geometry(
              geometry.depth(), corner.x(), corner.y(), geometry.width(), geometry.height(), 0),
          shapes);
    }

    /** Qt gives every window {@code _XEMBED_INFO}, but those have a type. */
    boolean isTrayIcon() {
      return properties.get(AtomName._XEMBED_INFO).isSet()
          && !properties.get(AtomName._NET_WM_WINDOW_TYPE).isSet();
    }
  }

  private final ClientProperties properties;
  private final Cookie<Attributes> attributes;
  private final Cookie<Geometry> geometry;
  private final Map<AtomName, Cookie<Property>> answers = new HashMap<>();
  private final Map<Integer, Cookie<List<Rectangle>>> shapes = new HashMap<>();

  WindowQuery(ManagedScreen screen, Window window) {
    Connection x = screen.x();
    properties = new ClientProperties(window, screen);
    // First, so that no change after the answers goes unheard.
    listen(x, window, true);
    attributes = x.ask(new GetWindowAttributes(window));
    geometry = x.ask(new GetGeometry(window));
    if (x.has(Extension.SHAPE)) {
      for (int kind : List.of(Shape.BOUNDING, Shape.INPUT)) {
        shapes.put(kind, x.ask(new Shape.GetRectangles(window, kind)));
      }
    }
    for (Set<AtomName> names : List.of(ClientProperties.WATCHED, ClientProperties.INITIAL)) {
      for (AtomName name : names) {
        answers.put(name, x.ask(properties.query(name)));
      }
    }
  }

  /** Starts or stops hearing of changes to a window's properties and shape. */
  static void listen(Connection x, Window window, boolean on) {
    x.setAttribute(window, Attribute.EVENT_MASK, on ? EventMask.PROPERTY_CHANGE : 0);
    if (x.has(Extension.SHAPE)) {
      x.send(new Shape.SelectInput(window, on));
    }
  }

  /** Waits for the answers. There are none if the window has gone. */
  Optional<WindowInfo> info() {
    if (attributes.reply().isEmpty() || geometry.reply().isEmpty()) {
      return Optional.empty();
    }
    answers.forEach((name, answer) -> properties.put(name, answer.reply().orElse(Property.UNSET)));
    Set<Integer> shaped = new HashSet<>();
    shapes.forEach(
        (kind, answer) -> {
          if (answer.reply().isPresent() && !isWhole(answer.get(), geometry.get())) {
            shaped.add(kind);
          }
        });
    properties.firstGeometry = rectOf(geometry.get());
    return Optional.of(
        new WindowInfo(properties, properties.hints(), attributes.get(), geometry.get(), shaped));
  }

  private static Rect rectOf(Geometry geometry) {
    return new Rect(geometry.x(), geometry.y(), geometry.width(), geometry.height());
  }

  private static boolean isWhole(List<Rectangle> shape, Geometry size) {
    return shape.size() == 1
        && shape.get(0).x() <= 0
        && shape.get(0).y() <= 0
        && shape.get(0).width() >= size.width()
        && shape.get(0).height() >= size.height();
  }
}
