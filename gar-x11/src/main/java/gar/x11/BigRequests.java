package gar.x11;

/** BIG-REQUESTS, which lifts the limit of 256 KiB a request. */
final class BigRequests {
  private BigRequests() {}

  /** Answers with the new limit, in words. */
  record Enable() implements Query<Integer> {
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
