package gar.x11.protocol;

/** Requests about the server and the connection themselves. */
public final class ServerRequests {
  private ServerRequests() {}

  public record GrabServer() implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(36, 0);
    }
  }

  public record UngrabServer() implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(37, 0);
    }
  }

  public record ExtensionCodes(boolean present, int majorOpcode, int firstEvent) {}

  public record QueryExtension(String name) implements Query<ExtensionCodes> {
    @Override
    public void encode(Encoder out) {
      out.core(98, 0).name(name);
    }

    @Override
    public ExtensionCodes decode(Decoder in) {
      return new ExtensionCodes(in.body().bool(), in.u8(), in.u8());
    }
  }

  public record NoOperation() implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(127, 0);
    }
  }

  /** Says whether the client's resources go with its connection. */
  public record SetCloseDownMode(int mode) implements Request {
    public static final int DESTROY_ALL = 0;
    public static final int RETAIN_PERMANENT = 1;

    @Override
    public void encode(Encoder out) {
      out.core(112, mode);
    }
  }
}
