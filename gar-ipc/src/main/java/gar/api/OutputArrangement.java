package gar.api;

/** What {@code arrange_outputs} does with the connected outputs. */
public enum OutputArrangement {
  EXTEND("Extend the desktop"),
  MIRROR("Mirror"),
  INTERNAL("Internal screen only"),
  EXTERNAL("External screens only");

  public final String label;

  OutputArrangement(String label) {
    this.label = label;
  }
}
