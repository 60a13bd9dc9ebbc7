package gar.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.GraphicsRequests.GetImage;
import gar.x11.protocol.InputRequests.GetInputFocus;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Sendable;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.TranslateCoordinates;
import gar.x11.protocol.WindowRequests.Translated;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An X client, which makes windows and looks at the screen as any application could. */
final class TestClient implements AutoCloseable {
  final Connection x;
  final Window root;

  private final Map<String, Atom> atoms = new HashMap<>();
  private final List<EventEnvelope> received = new ArrayList<>();

  TestClient(Session session) {
    x = Connection.open(session.environment);
    root = x.root();
  }

  Atom atom(String name) {
    return atoms.computeIfAbsent(name, key -> x.ask(new InternAtom(key)).get());
  }

  Window create(String className) {
    Window window = new Window(x.newId());
    x.send(
        new CreateWindow(
            0,
            window,
            root,
            0,
            0,
            400,
            300,
            0,
            CreateWindow.INPUT_OUTPUT,
            0,
            Values.of(Attribute.BACK_PIXEL, 0x336699)
                .and(
                    Attribute.EVENT_MASK,
                    EventMask.STRUCTURE_NOTIFY
                        | EventMask.BUTTON_PRESS
                        | EventMask.KEY_PRESS
                        | EventMask.FOCUS_CHANGE
                        | EventMask.PROPERTY_CHANGE)));
    setText(
        window,
        "WM_CLASS",
        className.isEmpty() ? "" : className.toLowerCase(Locale.ROOT) + "\0" + className + "\0");
    return window;
  }

  /** Sets a property of 32-bit values, where a string stands for its atom. */
  Window set(Window window, String name, String type, Object... values) {
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            window,
            atom(name),
            Property.ofWords(atom(type), words(values))));
    return window;
  }

  Window setText(Window window, String name, String text) {
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            window,
            atom(name),
            Property.ofBytes(atom("UTF8_STRING"), text.getBytes(UTF_8))));
    return window;
  }

  Window typed(String type) {
    return set(create("App"), "_NET_WM_WINDOW_TYPE", "ATOM", "_NET_WM_WINDOW_TYPE_" + type);
  }

  /** A window that no manager may touch, such as a menu or a screen locker. */
  Window unmanaged(Rectangle area) {
    Window window = create("Popup");
    x.setAttribute(window, Attribute.OVERRIDE_REDIRECT, 1);
    return place(window, area.x(), area.y(), area.width(), area.height());
  }

  /** Sets WM_NORMAL_HINTS: its flags, then indexes and values in turn. */
  Window hint(Window window, int flags, int... parts) {
    Object[] words = Collections.nCopies(18, 0).toArray();
    words[0] = flags;
    for (int i = 0; i < parts.length; i += 2) {
      words[parts[i]] = parts[i + 1];
    }
    return set(window, "WM_NORMAL_HINTS", "WM_SIZE_HINTS", words);
  }

  Window place(Window window, int left, int top, int width, int height) {
    x.send(new ConfigureWindow(window, ConfigureWindow.place(left, top, width, height)));
    return window;
  }

  void message(Window window, String type, Object... values) {
    toManager(ClientMessage.of(window, atom(type), words(values)));
  }

  void toManager(Sendable event) {
    x.send(
        new SendEvent(
            root, EventMask.SUBSTRUCTURE_REDIRECT | EventMask.SUBSTRUCTURE_NOTIFY, event));
  }

  List<Integer> get(Window window, String name) {
    Property property = property(window, name);
    return IntStream.of(property.words(property.type())).boxed().toList();
  }

  String text(Window window, String name) {
    return new String(property(window, name).bytes().orElse(new byte[0]), UTF_8);
  }

  boolean hasState(Window window, String state) {
    return get(window, "_NET_WM_STATE").contains(atom("_NET_WM_STATE_" + state).id());
  }

  List<Window> clients() {
    return get(root, "_NET_CLIENT_LIST").stream().map(Window::new).toList();
  }

  int serverTime() {
    Window probe = create("");
    int time =
        events(PropertyNotify.class).stream()
            .filter(event -> event.window().equals(probe))
            .findFirst()
            .orElseThrow()
            .time();
    x.send(new DestroyWindow(probe));
    return time;
  }

  Window focus() {
    return x.ask(new GetInputFocus()).get();
  }

  boolean viewable(Window window) {
    return x.ask(new GetWindowAttributes(window)).reply().filter(Attributes::viewable).isPresent();
  }

  Window topLevel(Window window) {
    Window parent = x.ask(new QueryTree(window)).get().parent();
    return parent.equals(root) ? window : topLevel(parent);
  }

  /** The client's own area, in root coordinates. */
  Rectangle inner(Window window) {
    Geometry size = x.ask(new GetGeometry(window)).get();
    Translated corner = x.ask(new TranslateCoordinates(window, root, 0, 0)).get();
    return new Rectangle(corner.dstX(), corner.dstY(), size.width(), size.height());
  }

  /** The client with its frame and border. */
  Rectangle outer(Window window) {
    Geometry frame = x.ask(new GetGeometry(topLevel(window))).get();
    return new Rectangle(
        frame.x(),
        frame.y(),
        frame.width() + 2 * frame.borderWidth(),
        frame.height() + 2 * frame.borderWidth());
  }

  /** Some windows, from the bottom up. */
  List<Window> stacked(Window... windows) {
    List<Window> order = x.ask(new QueryTree(root)).get().children();
    return Stream.of(windows)
        .sorted(Comparator.comparing(window -> order.indexOf(topLevel(window))))
        .toList();
  }

  /** The windows in sight that belong to no client and are no frame: notices, outlines, menus. */
  List<Rectangle> overlays() {
    List<Window> frames = clients().stream().map(this::topLevel).toList();
    return x.ask(new QueryTree(root)).get().children().stream()
        .filter(child -> !frames.contains(child) && viewable(child))
        .map(this::inner)
        .filter(area -> area.width() > 1)
        .toList();
  }

  int pixel(int left, int top) {
    return colours(new Rectangle(left, top, 1, 1)).iterator().next();
  }

  Set<Integer> colours(Rectangle area) {
    var pixels =
        ByteBuffer.wrap(
                x.ask(new GetImage(root, area.x(), area.y(), area.width(), area.height())).get())
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    return IntStream.range(0, pixels.limit())
        .mapToObj(i -> pixels.get(i) & 0xFFFFFF)
        .collect(Collectors.toSet());
  }

  /** The events of a kind that have come since they were last forgotten. */
  <E extends Event> List<E> events(Class<E> kind) {
    x.sync();
    Stream.generate(x::nextEvent).takeWhile(Objects::nonNull).forEach(received::add);
    return received.stream()
        .map(EventEnvelope::event)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  List<List<Integer>> protocolMessages(String name) {
    return events(ClientMessage.class).stream()
        .map(ClientMessage::data)
        .filter(data -> data.get(0) == atom(name).id())
        .toList();
  }

  void clearEvents() {
    events(Event.class);
    received.clear();
  }

  @Override
  public void close() {
    x.close();
  }

  private Property property(Window window, String name) {
    return x.ask(new GetProperty(window, atom(name), 1 << 16)).reply().orElse(Property.UNSET);
  }

  private int[] words(Object... values) {
    return Stream.of(values)
        .mapToInt(
            value ->
                value instanceof String name
                    ? atom(name).id()
                    : value instanceof Window window ? window.id() : (Integer) value)
        .toArray();
  }
}
