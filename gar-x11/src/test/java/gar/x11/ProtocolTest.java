package gar.x11;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.BigRequests;
import gar.x11.extension.Composite;
import gar.x11.extension.RandR;
import gar.x11.extension.Render;
import gar.x11.extension.Shape;
import gar.x11.extension.XFixes;
import gar.x11.extension.XResource;
import gar.x11.extension.XTest;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.GraphicsRequests;
import gar.x11.protocol.Id;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests;
import gar.x11.protocol.Query;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Request;
import gar.x11.protocol.Sendable;
import gar.x11.protocol.ServerRequests;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Checks every opcode, field offset and size against xcb-proto. */
class ProtocolTest {
  @BeforeAll
  static void requireXcbProto() {
    assertThat(Path.of("/usr/share/xcb/xproto.xml"))
        .as("the package xcb-proto, which make test installs")
        .exists();
  }

  private static final Map<Class<?>, String> FILES =
      Map.ofEntries(
          Map.entry(WindowRequests.class, "xproto"),
          Map.entry(PropertyRequests.class, "xproto"),
          Map.entry(InputRequests.class, "xproto"),
          Map.entry(GraphicsRequests.class, "xproto"),
          Map.entry(ServerRequests.class, "xproto"),
          Map.entry(BigRequests.class, "bigreq"),
          Map.entry(Composite.class, "composite"),
          Map.entry(RandR.class, "randr"),
          Map.entry(Render.class, "render"),
          Map.entry(Shape.class, "shape"),
          Map.entry(XFixes.class, "xfixes"),
          Map.entry(Xkb.class, "xkb"),
          Map.entry(XTest.class, "xtest"),
          Map.entry(XResource.class, "res"));

  /** Parts of variable length, which follow the fixed fields. */
  private static final Set<String> TAILS =
      Set.of(
          "values",
          "rectangles",
          "data",
          "name",
          "value",
          "event",
          "stateDetails",
          "transform",
          "filter");

  /** The field that a query gives, where it gives only one. */
  private static final Map<String, String> ANSWERS =
      Map.of(
          "InternAtom",
          "atom",
          "GetSelectionOwner",
          "owner",
          "GetInputFocus",
          "focus",
          "Enable",
          "maximumRequestLength",
          "PerClientFlags",
          "value",
          "QueryVersion",
          "majorVersion");

  static Stream<Class<?>> requests() {
    return FILES.keySet().stream()
        .flatMap(outer -> Stream.of(outer.getDeclaredClasses()))
        .filter(Request.class::isAssignableFrom);
  }

  static Stream<Class<?>> queries() {
    return requests().filter(Query.class::isAssignableFrom);
  }

  @ParameterizedTest
  @MethodSource("requests")
  void requestIsEncodedAsTheProtocolSays(Class<?> type) throws Exception {
    String file = FILES.get(type.getDeclaringClass());
    ProtocolXml xml = new ProtocolXml(file);
    Element description = xml.find("request", type.getSimpleName());
    ProtocolXml.Layout layout = xml.layout(description, file.equals("xproto"), 4);
    Request request = sample(type);
    Encoder out = new Encoder();
    request.encode(out);
    out.finishRequest(0, 0xFFFF);
    byte[] packet = Arrays.copyOf(out.take().array(), 64 * 4);
    int length = 4 * new Decoder(packet, 2).u16();

    assertThat(packet[file.equals("xproto") ? 0 : 1] & 0xFF)
        .isEqualTo(Integer.parseInt(description.getAttribute("opcode")));
    assertThat(length)
        .isBetween((layout.size() + 3) & ~3, layout.open() ? 256 : (layout.size() + 3) & ~3);
    assertFields(request, layout, packet, TAILS);
  }

  @ParameterizedTest
  @MethodSource("queries")
  void replyIsDecodedAsTheProtocolSays(Class<?> type) throws Exception {
    ProtocolXml xml = new ProtocolXml(FILES.get(type.getDeclaringClass()));
    Element reply =
        ProtocolXml.children(xml.find("request", type.getSimpleName())).stream()
            .filter(part -> part.getTagName().equals("reply"))
            .findFirst()
            .orElseThrow();
    ProtocolXml.Layout layout = xml.layout(reply, true, 8);
    byte[] packet = pattern();
    Arrays.fill(packet, 4, 8, (byte) 0);
    layout.fields().values().stream()
        .filter(ProtocolXml.Field::counts)
        .forEach(
            field -> Arrays.fill(packet, field.offset(), field.offset() + field.size(), (byte) 0));

    Object answer = ((Query<?>) sample(type)).decode(new Decoder(packet, 0).at(1));

    if (ANSWERS.containsKey(type.getSimpleName()) && !(answer instanceof RandR.Version)) {
      assertThat(numberOf(answer))
          .isEqualTo(layout.fields().get(ANSWERS.get(type.getSimpleName())).in(packet));
    } else if (answer instanceof Record) {
      assertFields(answer, layout, packet, Set.of("children", "keys", "types"));
    } else if (answer instanceof Boolean) {
      assertThat(layout.fields().getOrDefault("status", layout.fields().get("supported")).offset())
          .isEqualTo(1);
    } else {
      assertThat(layout.size()).as("its list begins where the decoder looks").isEqualTo(32);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "KeyPress,KeyEvent",
    "ButtonPress,ButtonEvent",
    "MotionNotify,",
    "EnterNotify,",
    "FocusIn,",
    "CreateNotify,",
    "DestroyNotify,",
    "UnmapNotify,",
    "MapNotify,",
    "MapRequest,",
    "ReparentNotify,",
    "ConfigureNotify,",
    "ConfigureRequest,",
    "PropertyNotify,",
    "SelectionClear,",
    "SelectionNotify,",
    "GraphicsExposure,",
    "NoExposure,",
    "ClientMessage,"
  })
  void coreEventIsDecodedAsTheProtocolSays(String name, String javaName) throws Exception {
    ProtocolXml xml = new ProtocolXml("xproto");
    Element description = xml.find("event", name);
    Event event =
        new EventDecoder()
            .decode(
                Integer.parseInt(description.getAttribute("number")), new Decoder(pattern(), 0));

    assertThat(event.getClass().getSimpleName()).isEqualTo(requireNonNullElse(javaName, name));
    assertFields(event, xml.layout(description, true, 4), pattern(), Set.of("pressed", "data"));
    if (event instanceof Sendable sendable) {
      Encoder out = new Encoder();
      sendable.encode(out);
      byte[] sent = out.take().array();
      assertThat(new EventDecoder().decode(sent[0], new Decoder(sent, 0))).isEqualTo(event);
    }
  }

  @Test
  void extensionEventsAndListItemsAreDecodedAsTheProtocolSays() throws Exception {
    ProtocolXml shape = new ProtocolXml("shape");
    ProtocolXml xkb = new ProtocolXml("xkb");
    ProtocolXml randr = new ProtocolXml("randr");
    byte[] packet = pattern();
    assertFields(
        Shape.Notify.decode(new Decoder(packet, 0)),
        shape.layout(shape.find("event", "Notify"), true, 4),
        packet,
        Set.of());
    assertFields(
        Rectangle.decode(new Decoder(packet, 0)),
        shape.layout(shape.find("struct", "RECTANGLE"), false, 0),
        packet,
        Set.of());
    assertFields(
        RandR.MonitorInfo.decode(new Decoder(packet, 0)),
        randr.layout(randr.find("struct", "MonitorInfo"), false, 0),
        packet,
        Set.of());
    packet[1] = Byte.parseByte(xkb.find("event", "StateNotify").getAttribute("number"));
    assertFields(
        Xkb.decodeEvent(new Decoder(packet, 0)),
        xkb.layout(xkb.find("event", "StateNotify"), true, 4),
        packet,
        Set.of());
  }

  private static void assertFields(
      Object record, ProtocolXml.Layout layout, byte[] packet, Set<String> tails) throws Exception {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      ProtocolXml.Field field = layout.fields().get(component.getName());
      Object value = component.getAccessor().invoke(record);
      if (field == null || value instanceof List) {
        assertThat(component.getName()).isIn(tails);
      } else {
        assertThat(numberOf(value))
            .as(component.getName())
            .isEqualTo(value instanceof Boolean ? Math.min(1, field.in(packet)) : field.in(packet));
      }
    }
  }

  private static long numberOf(Object value) {
    return value instanceof Id id
        ? id.id()
        : value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).longValue();
  }

  /** No two bytes are alike, and none would make a number negative. */
  private static byte[] pattern() {
    byte[] packet = new byte[100];
    for (int i = 0; i < packet.length; i++) {
      packet[i] = (byte) (i + 1);
    }
    return packet;
  }

  private static Request sample(Class<?> type) throws Exception {
    List<Object> arguments = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Class<?> kind = component.getType();
      int number = 101 + arguments.size();
      arguments.add(
          Id.class.isAssignableFrom(kind)
              ? (kind.isRecord() ? kind : Window.class)
                  .getConstructor(int.class)
                  .newInstance(0x01020300 + number)
              : Map.of(
                      int.class,
                      number,
                      boolean.class,
                      true,
                      String.class,
                      "abc",
                      Values.class,
                      Values.of(1, 7),
                      List.class,
                      component.getName().equals("transform")
                          ? Collections.nCopies(9, 1.0)
                          : List.of(new Rectangle(1, 2, 3, 4)),
                      byte[].class,
                      new byte[4],
                      Property.class,
                      Property.ofWords(new Atom(6), 1),
                      Sendable.class,
                      new UnmapNotify(Window.NONE, Window.NONE))
                  .get(kind));
    }
    Class<?>[] canonical =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return (Request) type.getDeclaredConstructor(canonical).newInstance(arguments.toArray());
  }
}
