package gar.lua;

/** What a run may take. A load gets more heap, so that it can replace a large config. */
public enum RunLimit {
  CALLBACK(1, 0.65, "a callback"),
  LOAD(5, 0.85, "loading");

  final int seconds;
  final double shareOfHeap;
  final String subject;

  RunLimit(int seconds, double shareOfHeap, String subject) {
    this.seconds = seconds;
    this.shareOfHeap = shareOfHeap;
    this.subject = subject;
  }
}
