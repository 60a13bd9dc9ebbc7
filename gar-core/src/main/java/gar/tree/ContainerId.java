package gar.tree;

/** A container, by the id that it keeps for as long as it exists. */
public record ContainerId(int value) implements NodeRef {
  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
