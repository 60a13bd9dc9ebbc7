package gar.api;

/** A way through a list. */
public enum NextPrev {
  NEXT,
  PREV;

  /** The neighbour of an index in a list that wraps around. */
  public int from(int index, int size) {
    return Math.floorMod(index + (this == NEXT ? 1 : -1), size);
  }
}
