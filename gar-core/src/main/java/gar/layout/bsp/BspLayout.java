package gar.layout.bsp;

/** Shows the tree as it is. A new window halves the focused tile across its longer side. */
public record BspLayout() implements TreeLayout {
  @Override
  public String name() {
    return "bsp";
  }

  @Override
  public String title() {
    return "Split";
  }
}
