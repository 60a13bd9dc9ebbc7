package gar.scene;

/**
 * How high a window is stacked.
 *
 * @param rank its order within the layer
 * @param generation how many parents have lifted it to their own rank
 */
public record StackPosition(int layer, long rank, int generation)
    implements Comparable<StackPosition> {
  public static final StackPosition OF_A_BAR = new StackPosition(Layer.DOCKS, 0);

  StackPosition(Layer layer, long rank) {
    this(layer.ordinal(), rank, 0);
  }

  /** This position, or the one just above a parent's if that is higher. */
  StackPosition above(StackPosition parent) {
    return compareTo(parent) > 0
        ? this
        : new StackPosition(parent.layer, parent.rank, parent.generation + 1);
  }

  StackPosition justBelow() {
    return new StackPosition(layer, rank, generation - 1);
  }

  @Override
  public int compareTo(StackPosition other) {
    if (layer != other.layer) {
      return layer - other.layer;
    }
    return rank != other.rank ? Long.compare(rank, other.rank) : generation - other.generation;
  }
}
