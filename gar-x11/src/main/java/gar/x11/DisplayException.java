package gar.x11;

/** The X server cannot be reached, or no longer can. The message is one line for the user. */
public final class DisplayException extends RuntimeException {
  public DisplayException(String message) {
    super(message);
  }
}
