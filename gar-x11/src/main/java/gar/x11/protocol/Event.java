package gar.x11.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Something that the server reports unasked. Here are the core events; extensions add more. */
public interface Event {
  /** A KeyPress or KeyRelease; {@code detail} is the keycode. */
  record KeyEvent(boolean pressed, int detail, int time, int state) implements Event {}

  /** A ButtonPress or ButtonRelease; {@code detail} is the button. */
  record ButtonEvent(
      boolean pressed,
      int detail,
      int time,
      Window event,
      Window child,
      int rootX,
      int rootY,
      int state)
      implements Event {}

  record MotionNotify(Window event, Window child, int rootX, int rootY) implements Event {}

  record EnterNotify(int detail, Window event, int rootX, int rootY, int mode) implements Event {
    public static final int INFERIOR = 2;
    public static final int NORMAL = 0;
  }

  record FocusIn(int detail, Window event, int mode) implements Event {
    public static final int VIRTUAL = 1;
    public static final int NONLINEAR_VIRTUAL = 4;
    public static final int POINTER = 5;
    public static final int GRAB = 1;
    public static final int UNGRAB = 2;
  }

  record FocusOut(int detail, Window event, int mode) implements Event {}

  /**
   * A part of a copy's source was out of sight, and was not copied. So many more parts follow as
   * {@code count} says.
   */
  record GraphicsExposure(Pixmap drawable, int x, int y, int width, int height, int count)
      implements Event {}

  /** The whole source of a copy was in sight. */
  record NoExposure(Pixmap drawable) implements Event {}

  record CreateNotify(Window window, int x, int y, int width, int height, int borderWidth)
      implements Event {}

  record DestroyNotify(Window window) implements Event {}

  record UnmapNotify(Window event, Window window) implements Event, Sendable {
    @Override
    public void encode(Encoder out) {
      out.core(EventCode.UNMAP_NOTIFY, 0).id(event).id(window);
    }
  }

  record MapNotify(Window event, Window window, boolean overrideRedirect) implements Event {}

  record MapRequest(Window window) implements Event {}

  record ReparentNotify(Window event, Window window, Window parent) implements Event {}

  record ConfigureNotify(
      Window event, Window window, int x, int y, int width, int height, int borderWidth)
      implements Event, Sendable {
    @Override
    public void encode(Encoder out) {
      out.core(EventCode.CONFIGURE_NOTIFY, 0)
          .id(event)
          .id(window)
          .id(Window.NONE)
          .rectangle(x, y, width, height)
          .u16(borderWidth);
    }
  }

  record ConfigureRequest(
      int stackMode,
      Window window,
      Window sibling,
      int x,
      int y,
      int width,
      int height,
      int borderWidth,
      int valueMask)
      implements Event {
    /** The place, size and border that are asked for. */
    public Values geometry() {
      int[] parts = {x, y, width, height, borderWidth};
      Values values = Values.NONE;
      for (int i = 0; i < parts.length; i++) {
        values = (valueMask >> i & 1) != 0 ? values.and(1 << i, parts[i]) : values;
      }
      return values;
    }
  }

  record PropertyNotify(Window window, Atom atom, int time) implements Event {}

  record SelectionClear(Window owner, Atom selection) implements Event {}

  /** The answer to a ConvertSelection. The {@code property} is none if there is no such text. */
  record SelectionNotify(Window requestor, Atom property) implements Event {}

  /** The {@code data} is five 32-bit values. */
  record ClientMessage(int format, Window window, Atom type, List<Integer> data)
      implements Event, Sendable {
    /** A message of up to five values, with zeros for the rest. */
    public static ClientMessage of(Window window, Atom type, int... values) {
      List<Integer> data = new ArrayList<>();
      for (int value : Arrays.copyOf(values, 5)) {
        data.add(value);
      }
      return new ClientMessage(32, window, type, data);
    }

    @Override
    public void encode(Encoder out) {
      out.core(EventCode.CLIENT_MESSAGE, format).id(window).id(type);
      data.forEach(out::u32);
    }
  }

  /** A request failed, and nobody held a cookie for it. */
  record RequestError(int code, int badValue, int minorOpcode, int majorOpcode) implements Event {
    public static final int ACCESS = 10;
  }

  /** An event that this library does not decode. */
  record Unknown(int code) implements Event {}
}
