package gar.x11.protocol;

/** A request that the server answers with an {@code R}. */
public interface Query<R> extends Request {
  /** Reads the reply, from its second byte. */
  R decode(Decoder in);
}
