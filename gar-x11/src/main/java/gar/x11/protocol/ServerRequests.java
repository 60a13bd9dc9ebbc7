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
}
