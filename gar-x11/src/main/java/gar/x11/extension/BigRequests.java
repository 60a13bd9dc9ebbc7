package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;

/** BIG-REQUESTS, which lifts the limit of 256 KiB a request. */
public final class BigRequests {
  private BigRequests() {}

  /** Answers with the new limit, in words. */
  public record Enable() implements Query<Integer> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.BIG_REQUESTS, 0);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.body().u32();
    }
  }
}
