package gar.x11.protocol;

import java.util.List;

/** The core requests about the keyboard, the pointer and the focus. */
public final class InputRequests {
  /** The grab mode in which a device freezes until {@link AllowEvents}. */
  public static final int SYNC = 0;

  public static final int ASYNC = 1;

  /** Every key or button, in a request that takes one. */
  public static final int ANY = 0;

  private InputRequests() {}

  /** Answers whether the grab succeeded. */
  public record GrabPointer(Window grabWindow, int eventMask, Cursor cursor, int time)
      implements Query<Boolean> {
    @Override
    public void encode(Encoder out) {
      out.core(26, false).id(grabWindow).u16(eventMask).u8(ASYNC).u8(ASYNC);
      out.id(Window.NONE).id(cursor).u32(time);
    }

    @Override
    public Boolean decode(Decoder in) {
      return in.u8() == 0;
    }
  }

  public record UngrabPointer(int time) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(27, 0).u32(time);
    }
  }

  public record GrabButton(
      Window grabWindow, int eventMask, int pointerMode, int button, int modifiers)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(28, false).id(grabWindow).u16(eventMask).u8(pointerMode).u8(ASYNC);
      out.id(Window.NONE).id(Cursor.NONE).u8(button).pad(1).u16(modifiers);
    }
  }

  public record UngrabButton(int button, Window grabWindow, int modifiers) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(29, button).id(grabWindow).u16(modifiers);
    }
  }

  /** Answers whether the grab succeeded. */
  public record GrabKeyboard(Window grabWindow, int time, int keyboardMode)
      implements Query<Boolean> {
    @Override
    public void encode(Encoder out) {
      out.core(31, false).id(grabWindow).u32(time).u8(ASYNC).u8(keyboardMode);
    }

    @Override
    public Boolean decode(Decoder in) {
      return in.u8() == 0;
    }
  }

  public record UngrabKeyboard(int time) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(32, 0).u32(time);
    }
  }

  public record GrabKey(Window grabWindow, int modifiers, int key, int keyboardMode)
      implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(33, false).id(grabWindow).u16(modifiers).u8(key).u8(ASYNC).u8(keyboardMode);
    }
  }

  public record UngrabKey(int key, Window grabWindow, int modifiers) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(34, key).id(grabWindow).u16(modifiers);
    }
  }

  public record AllowEvents(int mode, int time) implements Request {

    public static final int ASYNC_POINTER = 0;
    public static final int REPLAY_POINTER = 2;
    public static final int ASYNC_KEYBOARD = 3;
    public static final int SYNC_KEYBOARD = 4;
    public static final int REPLAY_KEYBOARD = 5;

    @Override
    public void encode(Encoder out) {
      out.core(35, mode).u32(time);
    }
  }

  public record PointerState(int rootX, int rootY, int mask) {
    public boolean anyButtonDown() {
      return (mask & 0x1F00) != 0;
    }
  }

  public record QueryPointer(Window window) implements Query<PointerState> {
    @Override
    public void encode(Encoder out) {
      out.core(38, 0).id(window);
    }

    @Override
    public PointerState decode(Decoder in) {
      return new PointerState(in.at(16).i16(), in.i16(), in.at(24).u16());
    }
  }

  public record WarpPointer(Window dstWindow, int dstX, int dstY) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(41, 0).id(Window.NONE).id(dstWindow).pad(8).u16(dstX).u16(dstY);
    }
  }

  public record SetInputFocus(int revertTo, Window focus, int time) implements Request {
    public static final int PARENT = 2;

    /** In place of a window: keys go to whichever is under the pointer. */
    public static final Window POINTER_ROOT = new Window(1);

    @Override
    public void encode(Encoder out) {
      out.core(42, revertTo).id(focus).u32(time);
    }
  }

  public record GetInputFocus() implements Query<Window> {
    @Override
    public void encode(Encoder out) {
      out.core(43, 0);
    }

    @Override
    public Window decode(Decoder in) {
      return in.body().window();
    }
  }

  /** Answers with the keycodes of each of the eight modifiers. */
  public record GetModifierMapping() implements Query<List<List<Integer>>> {
    @Override
    public void encode(Encoder out) {
      out.core(119, 0);
    }

    @Override
    public List<List<Integer>> decode(Decoder in) {
      int keysEach = in.u8();
      return in.at(32).list(8, modifier -> modifier.list(keysEach, Decoder::u8));
    }
  }
}
