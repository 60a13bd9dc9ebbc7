package gar.tree;

/** An application's window, by the number that the X server and the user know it by. */
public record WindowId(int value) implements NodeRef {

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
