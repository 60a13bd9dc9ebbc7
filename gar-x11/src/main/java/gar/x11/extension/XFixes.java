package gar.x11.extension;

import gar.x11.protocol.Atom;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;

/** The XFIXES extension, for word of who owns a selection. */
public final class XFixes {
  private XFixes() {}

  /** A client must ask this before anything else. It answers with the major version. */
  public record QueryVersion(int clientMajorVersion, int clientMinorVersion)
      implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XFIXES, 0).u32(clientMajorVersion).u32(clientMinorVersion);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.body().u32();
    }
  }

  public record SelectSelectionInput(Window window, Atom selection, int eventMask)
      implements Request {
    /** A new owner, and the end of the owner's window or connection. */
    public static final int EVERY_CHANGE = 7;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XFIXES, 2).id(window).id(selection).u32(eventMask);
    }
  }

  /** The {@code owner} is none if the selection has lost its owner. */
  public record SelectionNotify(Window owner, Atom selection) implements Event {
    public static SelectionNotify decode(Decoder in) {
      return new SelectionNotify(in.at(8).window(), in.atom());
    }
  }
}
