package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * XInput 2: the devices, gestures, and raw events, which report keys and buttons whichever client
 * has grabbed them.
 */
public final class XInput {
  public static final int ALL_DEVICES = 0;
  public static final int ALL_MASTER_DEVICES = 1;
  private static final int CORE_KEYBOARD = 3;
  private static final int KEY_PRESS = 2;
  private static final int CORE_POINTER = 2;
  private static final int KEYCODE_GRAB = 1;
  private static final int PINCH_GRAB = 5;
  private static final int SWIPE_GRAB = 6;
  private static final int PINCH_BEGIN = 27;
  private static final int SWIPE_BEGIN = 30;
  private static final int SWIPE_END = 32;
  private static final int ANY_MODIFIER = 1 << 31;
  private static final int HIERARCHY_CHANGED = 11;
  private static final int RAW_KEY_PRESS = 13;
  private static final int RAW_KEY_RELEASE = 14;
  private static final int RAW_BUTTON_PRESS = 15;

  private XInput() {}

  public record Version(int majorVersion, int minorVersion) {}

  public record XIQueryVersion(int majorVersion, int minorVersion) implements Query<Version> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 47).u16(majorVersion).u16(minorVersion);
    }

    @Override
    public Version decode(Decoder in) {
      return new Version(in.body().u16(), in.u16());
    }
  }

  /** Selects events of some devices on the root. */
  public record XISelectEvents(Window window, int deviceid, int mask) implements Request {
    public static final int HIERARCHY = 1 << HIERARCHY_CHANGED;
    public static final int RAW_KEYS_AND_BUTTONS =
        1 << RAW_KEY_PRESS | 1 << RAW_KEY_RELEASE | 1 << RAW_BUTTON_PRESS;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 46).id(window).u16(1).pad(2).u16(deviceid).u16(1).u32(mask);
    }
  }

  /**
   * Grabs a key under several sets of modifiers, and freezes the keyboard at its press. The reply
   * lists the sets that failed.
   */
  public record XIPassiveGrabDevice(Window window, int keycode, List<Integer> modifiers)
      implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 54).u32(CURRENT_TIME).id(window).u32(0).u32(keycode);
      out.u16(CORE_KEYBOARD).u16(modifiers.size()).u16(1).u8(KEYCODE_GRAB);
      out.u8(InputRequests.SYNC).u8(InputRequests.ASYNC).bool(false).pad(2).u32(1 << KEY_PRESS);
      modifiers.forEach(out::u32);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.body().u16();
    }
  }

  /** Ends every {@link XIPassiveGrabDevice} on a window, and none of the core protocol's grabs. */
  public record XIPassiveUngrabDevice(Window window) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 55).id(window).u32(0).u16(CORE_KEYBOARD).u16(1);
      out.u8(KEYCODE_GRAB).pad(3).u32(ANY_MODIFIER);
    }
  }

  /** The press that has activated an {@link XIPassiveGrabDevice}. */
  public record GrabbedKey(int keycode) implements Event {}

  /**
   * Grabs all pinches or all swipes, and freezes the pointer as each begins. It needs version 2.4.
   */
  public record GrabGesture(Window window, boolean isPinch) implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      long events = 0b111L << (isPinch ? PINCH_BEGIN : SWIPE_BEGIN);
      out.extension(Extension.XINPUT, 54).u32(CURRENT_TIME).id(window).u32(0).u32(0);
      out.u16(CORE_POINTER).u16(1).u16(2).u8(isPinch ? PINCH_GRAB : SWIPE_GRAB);
      out.u8(InputRequests.SYNC).u8(InputRequests.ASYNC).bool(false).pad(2);
      out.u32((int) events).u32((int) (events >> Integer.SIZE)).u32(ANY_MODIFIER);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.body().u16();
    }
  }

  public record UngrabGesture(Window window, boolean isPinch) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 55).id(window).u32(0).u16(CORE_POINTER).u16(1);
      out.u8(isPinch ? PINCH_GRAB : SWIPE_GRAB).pad(3).u32(ANY_MODIFIER);
    }
  }

  /**
   * Thaws the pointer, and either keeps the gesture that froze it or passes that on to the
   * application.
   */
  public record AllowGesture(boolean keeps) implements Request {
    private static final int ASYNC_DEVICE = 0;
    private static final int REPLAY_DEVICE = 2;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 53)
          .u32(CURRENT_TIME)
          .u16(CORE_POINTER)
          .u8(keeps ? ASYNC_DEVICE : REPLAY_DEVICE)
          .pad(1)
          .u32(0)
          .u32(0);
    }
  }

  /**
   * One step of a pinch or a swipe.
   *
   * @param across like {@code down}, how far the fingers have moved since the last step
   * @param scale of a pinch, the fingers' distance as a multiple of what it was at first
   */
  public record GestureEvent(
      boolean isPinch,
      Phase phase,
      int fingers,
      double across,
      double down,
      double scale,
      int modifiers,
      boolean isCancelled)
      implements Event {
    public enum Phase {
      BEGIN,
      UPDATE,
      END
    }

    private static GestureEvent decode(int type, Decoder in) {
      boolean isPinch = type < SWIPE_BEGIN;
      int tail = isPinch ? 72 : 64; // A pinch has its scale and its angle before the rest.
      return new GestureEvent(
          isPinch,
          Phase.values()[(type - PINCH_BEGIN) % 3],
          in.at(16).u32(),
          fixed(in.at(48)),
          fixed(in.at(52)),
          isPinch ? fixed(in.at(64)) : 1,
          in.at(tail + 16).u32(),
          (in.at(tail + 24).u32() & 1) != 0);
    }

    private static double fixed(Decoder in) {
      return in.u32() / 65_536.0;
    }
  }

  public record Device(int id, String name, boolean isPointer) {}

  public record XIQueryDevice(int deviceid) implements Query<List<Device>> {
    private static final int MASTER_POINTER = 1;
    private static final int SLAVE_POINTER = 3;
    private static final int FLOATING_SLAVE = 5;
    private static final int BUTTON_CLASS = 1;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 48).u16(deviceid).pad(2);
    }

    @Override
    public List<Device> decode(Decoder in) {
      int count = in.body().u16();
      return in.at(32).list(count, XIQueryDevice::device);
    }

    /** A device that is not attached is a pointer if it has buttons. */
    private static Device device(Decoder in) {
      int id = in.u16();
      int use = in.u16();
      int classes = in.skip(2).u16();
      int nameLength = in.u16();
      String name =
          new String(
              in.skip(2).string(nameLength).getBytes(StandardCharsets.ISO_8859_1),
              StandardCharsets.UTF_8);
      in.skip(-nameLength & 3);
      boolean hasButtons = false;
      for (int i = 0; i < classes; i++) {
        hasButtons |= in.u16() == BUTTON_CLASS;
        in.skip(4 * in.u16() - 4);
      }
      return new Device(
          id,
          name,
          use == FLOATING_SLAVE ? hasButtons : use == MASTER_POINTER || use == SLAVE_POINTER);
    }
  }

  /** What has just happened to one device. */
  public record HierarchyInfo(int deviceId, int flags) {
    public static final int ADDED = 0b101;
    public static final int REMOVED = 0b1010;
    public static final int ENABLED = 1 << 6;
    public static final int DISABLED = 1 << 7;

    public boolean has(int anyOf) {
      return (flags & anyOf) != 0;
    }
  }

  public record HierarchyEvent(List<HierarchyInfo> infos) implements Event {}

  /** A key went down or up, or a button down. */
  public record RawEvent(boolean isKey, boolean pressed, int detail) implements Event {}

  public static Event decodeEvent(Decoder in) {
    int type = in.body().u16();
    if (type == KEY_PRESS) {
      return new GrabbedKey(in.at(16).u32());
    } else if (type >= PINCH_BEGIN && type <= SWIPE_END) {
      return GestureEvent.decode(type, in);
    } else if (type == HIERARCHY_CHANGED) {
      int count = in.at(20).u16();
      return new HierarchyEvent(
          in.at(32).list(count, item -> new HierarchyInfo(item.u16(), item.skip(6).u32())));
    }
    return new RawEvent(type != RAW_BUTTON_PRESS, type != RAW_KEY_RELEASE, in.at(16).u32());
  }
}
