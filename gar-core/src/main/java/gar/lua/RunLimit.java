package gar.lua;

/** What a run may take. A load gets more heap, so that it can replace a large config. */
public enum RunLimit {
  LAYOUT(50, 0.65, "50 ms for a layout"),
  BAR_TEXT(50, 0.65, "50 ms for a module of the bar"),
  CALLBACK(1000, 0.65, "1 s for a callback"),
  LOAD(5000, 0.85, "5 s for loading");

  final int millis;
  final double shareOfHeap;
  final String description;

  RunLimit(int millis, double shareOfHeap, String description) {
    this.millis = millis;
    this.shareOfHeap = shareOfHeap;
    this.description = description;
  }
}
