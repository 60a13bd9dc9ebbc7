package gar.model;

import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of windows by name.
 *
 * @param marks what has each mark; a container may have gone since, and undo may bring it back
 * @param scratchpads the scratchpad that a window belongs to, whether it is shown or not
 * @param swallowed for a hidden terminal, the window that has its tile
 */
public record WindowLinks(
    Map<String, NodeRef> marks,
    Map<WindowId, String> scratchpads,
    Map<WindowId, WindowId> swallowed) {
  public static final WindowLinks NONE = new WindowLinks(Map.of(), Map.of(), Map.of());

  /** Lists a node's marks in the order in which it got them. */
  public List<String> marksOf(NodeRef node) {
    return marks.isEmpty()
        ? List.of()
        : marks.keySet().stream().filter(mark -> node.equals(marks.get(mark))).toList();
  }

  /** Says whether a hidden window is in a scratchpad or swallowed, and so is not minimized. */
  public boolean isInScratchpadOrSwallowed(WindowId window) {
    return scratchpads.containsKey(window) || swallowed.containsKey(window);
  }

  /** Puts a mark on a node, or removes the mark if {@code node} is null. */
  public WindowLinks withMark(String mark, @Nullable NodeRef node) {
    return new WindowLinks(put(marks, mark, node), scratchpads, swallowed);
  }

  /** Puts a window in a scratchpad, or in none if {@code name} is null. */
  public WindowLinks withScratchpad(WindowId window, @Nullable String name) {
    return new WindowLinks(marks, put(scratchpads, window, name), swallowed);
  }

  /** Notes which window has a terminal's tile, or that none has if {@code by} is null. */
  public WindowLinks withSwallowed(WindowId terminal, @Nullable WindowId by) {
    return new WindowLinks(marks, scratchpads, put(swallowed, terminal, by));
  }

  /** Removes every mention of a window. */
  public WindowLinks without(WindowId window) {
    return new WindowLinks(drop(marks, window), drop(scratchpads, window), drop(swallowed, window));
  }

  private static <K, V> Map<K, V> put(Map<K, V> map, K key, @Nullable V value) {
    Map<K, V> copy = new LinkedHashMap<>(map);
    copy.remove(key);
    copy.computeIfAbsent(key, any -> value);
    return Collections.unmodifiableMap(copy);
  }

  private static <K, V> Map<K, V> drop(Map<K, V> map, WindowId window) {
    if (map.isEmpty()) {
      return map;
    }
    Map<K, V> copy = new LinkedHashMap<>(map);
    copy.entrySet()
        .removeIf(entry -> entry.getKey().equals(window) || entry.getValue().equals(window));
    return Collections.unmodifiableMap(copy);
  }
}
