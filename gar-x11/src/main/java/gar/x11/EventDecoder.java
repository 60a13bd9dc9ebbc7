package gar.x11;

import gar.x11.extension.RandR;
import gar.x11.extension.Shape;
import gar.x11.extension.XFixes;
import gar.x11.extension.XInput;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.CreateNotify;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.EnterNotify;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.FocusOut;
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
import gar.x11.protocol.EventCode;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Pixmap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns the packets that are not replies into {@link Event}s. */
final class EventDecoder {
  private final Map<Integer, Function<Decoder, Event>> extensionEvents = new HashMap<>();

  private int xinputOpcode = -1;

  void learn(Extension extension, int majorOpcode, int firstEvent) {
    switch (extension) {
      case RANDR -> {
        extensionEvents.put(firstEvent, in -> new RandR.Changed());
        extensionEvents.put(firstEvent + 1, in -> new RandR.Changed());
      }
      case XFIXES -> extensionEvents.put(firstEvent, XFixes.SelectionNotify::decode);
      case SHAPE -> extensionEvents.put(firstEvent, Shape.Notify::decode);
      case XKB -> extensionEvents.put(firstEvent, Xkb::decodeEvent);
      case XINPUT -> xinputOpcode = majorOpcode;
      case BIG_REQUESTS, COMPOSITE, RENDER, XTEST, X_RESOURCE -> {}
    }
  }

  Event decode(int code, Decoder in) {
    int detail = in.at(1).u8();
    in.at(4);
    return switch (code) {
      case EventCode.ERROR -> new RequestError(detail, in.u32(), in.u16(), in.u8());
      case EventCode.KEY_PRESS, EventCode.KEY_RELEASE ->
          new KeyEvent(code == EventCode.KEY_PRESS, detail, in.u32(), in.at(28).u16());
      case EventCode.BUTTON_PRESS, EventCode.BUTTON_RELEASE ->
          new ButtonEvent(
              code == EventCode.BUTTON_PRESS,
              detail,
              in.u32(),
              in.at(12).window(),
              in.window(),
              in.i16(),
              in.i16(),
              in.at(28).u16());
      case EventCode.MOTION_NOTIFY ->
          new MotionNotify(in.at(12).window(), in.window(), in.i16(), in.i16());
      case EventCode.ENTER_NOTIFY ->
          new EnterNotify(detail, in.at(12).window(), in.at(20).i16(), in.i16(), in.at(30).u8());
      case EventCode.FOCUS_IN -> new FocusIn(detail, in.window(), in.u8());
      case EventCode.FOCUS_OUT -> new FocusOut(detail, in.window(), in.u8());
      case EventCode.GENERIC -> detail == xinputOpcode ? XInput.decodeEvent(in) : new Unknown(code);
      case EventCode.CREATE_NOTIFY ->
          new CreateNotify(in.at(8).window(), in.i16(), in.i16(), in.u16(), in.u16(), in.u16());
      case EventCode.DESTROY_NOTIFY -> new DestroyNotify(in.at(8).window());
      case EventCode.UNMAP_NOTIFY -> new UnmapNotify(in.window(), in.window());
      case EventCode.MAP_NOTIFY -> new MapNotify(in.window(), in.window(), in.bool());
      case EventCode.MAP_REQUEST -> new MapRequest(in.at(8).window());
      case EventCode.REPARENT_NOTIFY -> new ReparentNotify(in.window(), in.window(), in.window());
      case EventCode.CONFIGURE_NOTIFY ->
          new ConfigureNotify(
              in.window(), in.window(), in.at(16).i16(), in.i16(), in.u16(), in.u16(), in.u16());
      case EventCode.CONFIGURE_REQUEST ->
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
      case EventCode.PROPERTY_NOTIFY -> new PropertyNotify(in.window(), in.atom(), in.u32());
      case EventCode.SELECTION_CLEAR -> new SelectionClear(in.at(8).window(), in.atom());
      case EventCode.SELECTION_NOTIFY ->
          new Event.SelectionNotify(in.at(8).window(), in.at(20).atom());
      case EventCode.GRAPHICS_EXPOSURE ->
          new Event.GraphicsExposure(
              new Pixmap(in.u32()), in.u16(), in.u16(), in.u16(), in.u16(), in.at(18).u16());
      case EventCode.NO_EXPOSURE -> new Event.NoExposure(new Pixmap(in.u32()));
      case EventCode.CLIENT_MESSAGE ->
          new ClientMessage(detail, in.window(), in.atom(), in.list(5, Decoder::u32));
      default -> {
        Function<Decoder, Event> decoder = extensionEvents.get(code);
        yield decoder == null ? new Unknown(code) : decoder.apply(in);
      }
    };
  }
}
