package gar.x11;

import gar.x11.extension.RandR;
import gar.x11.extension.Shape;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.EnterNotify;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Event.MapNotify;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.ReparentNotify;
import gar.x11.protocol.Event.RequestError;
import gar.x11.protocol.Event.SelectionClear;
import gar.x11.protocol.Event.Unknown;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Extension;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns the packets that are not replies into {@link Event}s. */
final class EventDecoder {
  private final Map<Integer, Function<Decoder, Event>> extensionEvents = new HashMap<>();

  void learn(Extension extension, int firstEvent) {
    switch (extension) {
      case RANDR -> {
        extensionEvents.put(firstEvent, in -> new RandR.Changed());
        extensionEvents.put(firstEvent + 1, in -> new RandR.Changed());
      }
      case SHAPE -> extensionEvents.put(firstEvent, Shape.Notify::decode);
      case XKB -> extensionEvents.put(firstEvent, Xkb::decodeEvent);
      case BIG_REQUESTS, XTEST, X_RESOURCE -> {}
    }
  }

  Event decode(int code, Decoder in) {
    int detail = in.at(1).u8();
    in.at(4);
    return switch (code) {
      case 0 -> new RequestError(detail, in.u32(), in.u16(), in.u8());
      case 2, 3 -> new KeyEvent(code == 2, detail, in.u32(), in.at(28).u16());
      case 4, 5 ->
          new ButtonEvent(
              code == 4,
              detail,
              in.u32(),
              in.at(12).window(),
              in.window(),
              in.i16(),
              in.i16(),
              in.at(28).u16());
      case 6 -> new MotionNotify(in.at(12).window(), in.window(), in.i16(), in.i16());
      case 7 ->
          new EnterNotify(detail, in.at(12).window(), in.at(20).i16(), in.i16(), in.at(30).u8());
      case 9 -> new FocusIn(detail, in.window(), in.u8());
      case 17 -> new DestroyNotify(in.at(8).window());
      case 18 -> new UnmapNotify(in.window(), in.window());
      case 19 -> new MapNotify(in.at(8).window());
      case 20 -> new MapRequest(in.at(8).window());
      case 21 -> new ReparentNotify(in.window(), in.window(), in.window());
      case 22 ->
          new ConfigureNotify(
              in.window(), in.window(), in.at(16).i16(), in.i16(), in.u16(), in.u16(), in.u16());
      case 23 ->
          new ConfigureRequest(
              detail,
              in.at(8).window(),
              in.window(),
              in.i16(),
              in.i16(),
              in.u16(),
              in.u16(),
              in.u16(),
              in.u16());
      case 28 -> new PropertyNotify(in.window(), in.atom(), in.u32());
      case 29 -> new SelectionClear(in.at(8).window(), in.atom());
      case 33 -> new ClientMessage(detail, in.window(), in.atom(), in.list(5, Decoder::u32));
      default -> {
        Function<Decoder, Event> decoder = extensionEvents.get(code);
        yield decoder == null ? new Unknown(code) : decoder.apply(in);
      }
    };
  }
}
