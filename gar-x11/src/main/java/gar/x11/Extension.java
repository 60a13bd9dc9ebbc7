package gar.x11;

/** The protocol extensions that a connection looks for. */
public enum Extension {
  BIG_REQUESTS("BIG-REQUESTS"),
  RANDR("RANDR"),
  SHAPE("SHAPE"),
  XKB("XKEYBOARD"),
  XTEST("XTEST"),
  X_RESOURCE("X-Resource");

  final String wireName;

  Extension(String wireName) {
    this.wireName = wireName;
  }
}
