package gar.x11.protocol;

/** A message to the server. */
public interface Request {
  /** The timestamp that stands for the server's present time. */
  int CURRENT_TIME = 0;

  void encode(Encoder out);
}
