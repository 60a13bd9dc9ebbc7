package gar.x11.extension;

import gar.x11.protocol.Atom;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.util.List;

/** The RandR extension, for its list of monitors. */
public final class RandR {
  private RandR() {}

  public record Version(int majorVersion, int minorVersion) {
    public boolean hasMonitors() {
      return majorVersion > 1 || minorVersion >= 5;
    }
  }

  public record QueryVersion(int majorVersion, int minorVersion) implements Query<Version> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RANDR, 0).u32(majorVersion).u32(minorVersion);
    }

    @Override
    public Version decode(Decoder in) {
      return new Version(in.body().u32(), in.u32());
    }
  }

  public record SelectInput(Window window, int enable) implements Request {
    /** Changes to the screen, a CRTC or an output. */
    public static final int LAYOUT_CHANGES = 0b111;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RANDR, 4).id(window).u16(enable);
    }
  }

  /** A monitor is {@code automatic} unless {@code xrandr --setmonitor} made it. */
  public record MonitorInfo(
      Atom name, boolean primary, boolean automatic, int x, int y, int width, int height) {
    public static MonitorInfo decode(Decoder in) {
      Atom name = in.atom();
      boolean primary = in.bool();
      boolean automatic = in.bool();
      int outputs = in.u16();
      MonitorInfo monitor =
          new MonitorInfo(name, primary, automatic, in.i16(), in.i16(), in.u16(), in.u16());
      in.skip(8 + 4 * outputs);
      return monitor;
    }
  }

  public record GetMonitors(Window window, boolean getActive) implements Query<List<MonitorInfo>> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.RANDR, 42).id(window).bool(getActive);
    }

    @Override
    public List<MonitorInfo> decode(Decoder in) {
      int count = in.at(12).u32();
      return in.at(32).list(count, MonitorInfo::decode);
    }
  }

  /** Any of RandR's events. Each means the same to a manager: ask for the monitors again. */
  public record Changed() implements Event {}
}
