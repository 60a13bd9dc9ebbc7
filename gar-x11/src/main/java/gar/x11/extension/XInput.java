package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;

/** XInput 2, for raw events: they report keys and buttons whichever client has grabbed them. */
public final class XInput {
  private static final int ALL_MASTER_DEVICES = 1;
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

  /** Selects events of the master devices on the root. */
  public record XISelectEvents(Window window, int mask) implements Request {
    public static final int RAW_KEYS_AND_BUTTONS =
        1 << RAW_KEY_PRESS | 1 << RAW_KEY_RELEASE | 1 << RAW_BUTTON_PRESS;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XINPUT, 46)
          .id(window)
          .u16(1)
          .pad(2)
          .u16(ALL_MASTER_DEVICES)
          .u16(1)
          .u32(mask);
    }
  }

  /** A key went down or up, or a button down. */
  public record RawEvent(boolean isKey, boolean pressed, int detail) implements Event {}

  public static Event decodeEvent(Decoder in) {
    int type = in.body().u16();
    return new RawEvent(type != RAW_BUTTON_PRESS, type != RAW_KEY_RELEASE, in.at(16).u32());
  }
}
