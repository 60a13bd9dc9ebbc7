package gar.tree;

import gar.collect.Lists;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The order in which windows had the focus. A workspace's history decides which window has its
 * focus, which tab a group shows, and how overlapping tiles are stacked. The history of all windows
 * is the order of alt+Tab.
 *
 * @param order the windows that have had the focus, the latest first; then the others, the newest
 *     first
 * @param used how many windows have had the focus
 */
public record FocusHistory(List<WindowId> order, int used) {
  public static final FocusHistory EMPTY = new FocusHistory(List.of(), 0);

  public boolean hasUsed(WindowId window) {
    return usedWindows().contains(window);
  }

  /** Lists the windows that have had the focus, the latest first. */
  public List<WindowId> usedWindows() {
    return order.subList(0, used);
  }

  /** Finds the window that was used last of those that pass a test. */
  public Optional<WindowId> latest(Predicate<WindowId> among) {
    return Lists.first(order, among);
  }

  /** Finds the window of a node that was used last. */
  public WindowId latestIn(Node node) {
    return node instanceof Leaf leaf
        ? leaf.window()
        : latest(new HashSet<>(node.windows())::contains).orElseThrow();
  }

  /** Gives the index of the child that was used last, which is the tab that a group shows. */
  public int activeChild(Container container) {
    WindowId last = latestIn(container);
    int index = 0;
    while (!container.node(index).holds(last)) {
      index++;
    }
    return index;
  }

  /** Makes a window the one that was used last. */
  public FocusHistory touch(WindowId window) {
    return used > 0 && order.get(0).equals(window) ? this : without(window).withUsedAt(0, window);
  }

  /** Adds a window that never had the focus, or forgets that a window has had it. */
  public FocusHistory withUnused(WindowId window) {
    FocusHistory rest = without(window);
    return new FocusHistory(Lists.inserting(rest.order, rest.used, window), rest.used);
  }

  /**
   * Counts a window as used, the longest ago if it was not, so that no newer window comes before
   * it.
   */
  public FocusHistory withUsed(WindowId window) {
    return hasUsed(window) ? this : without(window).withUsedAt(used, window);
  }

  /** Makes {@code window} the next to have the focus after {@code other}. */
  public FocusHistory placeBehind(WindowId window, WindowId other) {
    FocusHistory rest = without(window);
    return rest.hasUsed(other)
        ? rest.withUsedAt(rest.order.indexOf(other) + 1, window)
        : withUnused(window);
  }

  /**
   * Gives a window the place that it has in another history, as far as the two know the same
   * windows.
   */
  public FocusHistory placeAsIn(WindowId window, FocusHistory other) {
    if (!other.hasUsed(window)) {
      return withUnused(window);
    }
    Set<WindowId> later = new HashSet<>(other.order.subList(0, other.order.indexOf(window)));
    FocusHistory rest = without(window);
    int index = 0;
    while (index < rest.used && later.contains(rest.order.get(index))) {
      index++;
    }
    return rest.withUsedAt(index, window);
  }

  /** Lets two windows trade places. If only one of them is here, the other replaces it. */
  public FocusHistory swap(WindowId one, WindowId other) {
    return new FocusHistory(
        Lists.map(order, each -> each.equals(one) ? other : each.equals(other) ? one : each), used);
  }

  /** Puts some windows in the given order, in the places that they have among the rest. */
  public FocusHistory reorder(List<WindowId> windows) {
    Set<WindowId> moved = new HashSet<>(windows);
    Iterator<WindowId> next = windows.iterator();
    return new FocusHistory(
        Lists.map(order, each -> moved.contains(each) ? next.next() : each), used);
  }

  public FocusHistory without(WindowId window) {
    int index = order.indexOf(window);
    return index < 0
        ? this
        : new FocusHistory(Lists.withoutAt(order, index), index < used ? used - 1 : used);
  }

  /** Leaves out the windows that never had the focus. */
  public FocusHistory usedOnly() {
    return used == order.size() ? this : new FocusHistory(List.copyOf(usedWindows()), used);
  }

  private FocusHistory withUsedAt(int index, WindowId window) {
    return new FocusHistory(Lists.inserting(order, index, window), used + 1);
  }
}
