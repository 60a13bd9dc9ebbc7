package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;
import gar.x11.protocol.Window;

/** The X-Resource extension, through which tests look for leaks. */
public final class XResource {
  private XResource() {}

  /** Answers with the number of client slots in use, retained ones too. */
  public record QueryClients() implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.X_RESOURCE, 1);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.body().u32();
    }
  }

  /** Answers with the number of resources held by the client that made {@code xid}. */
  public record QueryClientResources(Window xid) implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.X_RESOURCE, 2).id(xid);
    }

    @Override
    public Integer decode(Decoder in) {
      int types = in.body().u32();
      int total = 0;
      in.at(32);
      for (int i = 0; i < types; i++) {
        total += in.skip(4).u32();
      }
      return total;
    }
  }
}
