package gar.layout;

/**
 * How high a window is stacked.
 *
 * @param rank its order within the layer
 * @param generation how many parents have lifted it to their own rank
 */
public record Level(int layer, long rank, int generation) implements Comparable<Level> {
  Level(Layer layer, long rank) {
    this(layer.ordinal(), rank, 0);
  }

  /** This level, or the one just above a parent's if that is higher. */
  Level above(Level parent) {
    return compareTo(parent) > 0
        ? this
        : new Level(parent.layer, parent.rank, parent.generation + 1);
  }

  @Override
  public int compareTo(Level other) {
    if (layer != other.layer) {
      return layer - other.layer;
    }
    return rank != other.rank ? Long.compare(rank, other.rank) : generation - other.generation;
  }
}
