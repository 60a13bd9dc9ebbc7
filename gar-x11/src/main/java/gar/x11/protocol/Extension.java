package gar.x11.protocol;

/** The protocol extensions that a connection looks for. */
public enum Extension {
  BIG_REQUESTS("BIG-REQUESTS"),
  COMPOSITE("Composite"),
  RANDR("RANDR"),
  RENDER("RENDER"),
  SHAPE("SHAPE"),
  XFIXES("XFIXES"),
  XINPUT("XInputExtension"),
  XKB("XKEYBOARD"),
  XTEST("XTEST"),
  X_RESOURCE("X-Resource");

  public final String wireName;

  Extension(String wireName) {
    this.wireName = wireName;
  }
}
