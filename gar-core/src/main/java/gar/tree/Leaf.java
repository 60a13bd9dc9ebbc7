package gar.tree;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A window in the tree. */
public record Leaf(WindowId window) implements Node {
  @Override
  public void forEachWindow(Consumer<WindowId> visit) {
    visit.accept(window);
  }

  @Override
  public @Nullable Node mapLeaves(Function<Node, @Nullable Node> change) {
    return change.apply(this);
  }

  @Override
  public boolean holds(WindowId other) {
    return window.value() == other.value();
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public boolean isTile() {
    return true;
  }

  @Override
  public String toString() {
    return window.toString();
  }
}
