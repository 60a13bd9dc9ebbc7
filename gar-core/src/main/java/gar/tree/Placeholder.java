package gar.tree;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a tree that has no window. It may wait for a window of some kind.
 *
 * @param className with the {@code instance}, the window that a layout of gar's own waits for
 * @param criteria the alternatives that a place from an i3 layout waits for, each a pattern by
 *     field
 */
public record Placeholder(String className, String instance, List<Map<String, String>> criteria)
    implements Node {
  /** A place that waits for nothing. */
  public static final Placeholder EMPTY = new Placeholder("", "", List.of());

  @Override
  public void forEachWindow(Consumer<WindowId> visit) {}

  @Override
  public @Nullable Node mapLeaves(Function<Node, @Nullable Node> change) {
    return change.apply(this);
  }

  @Override
  public boolean holds(WindowId window) {
    return false;
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public boolean isTile() {
    return true;
  }
}
