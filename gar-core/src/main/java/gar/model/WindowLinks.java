package gar.model;

import gar.tree.WindowId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of windows by name.
 *
 * @param marks the window with each mark
 * @param scratchpads the scratchpad that a window belongs to, whether it is shown or not
 * @param swallowed for a hidden terminal, the window that has its tile
 * @param containerMarks the id of the container with each mark, which may have gone since
 */
public record WindowLinks(
    Map<String, WindowId> marks,
    Map<WindowId, String> scratchpads,
    Map<WindowId, WindowId> swallowed,
    Map<String, Integer> containerMarks) {
  public static final WindowLinks NONE = new WindowLinks(Map.of(), Map.of(), Map.of(), Map.of());

  public List<String> marksOf(WindowId window) {
    return marks.keySet().stream().filter(mark -> window.equals(marks.get(mark))).sorted().toList();
  }

  /** Whether a hidden window is in a scratchpad or swallowed, rather than minimized. */
  public boolean isInScratchpadOrSwallowed(WindowId window) {
    return scratchpads.containsKey(window) || swallowed.containsKey(window);
  }

  /** Null removes the mark, as it does the entry in the next two. */
  public WindowLinks withMark(String mark, @Nullable WindowId window) {
    return new WindowLinks(
        put(marks, mark, window), scratchpads, swallowed, put(containerMarks, mark, null));
  }

  public WindowLinks withContainerMark(String mark, int container) {
    return new WindowLinks(
        put(marks, mark, null), scratchpads, swallowed, put(containerMarks, mark, container));
  }

  public WindowLinks withScratchpad(WindowId window, @Nullable String name) {
    return new WindowLinks(marks, put(scratchpads, window, name), swallowed, containerMarks);
  }

  public WindowLinks withSwallowed(WindowId terminal, @Nullable WindowId by) {
    return new WindowLinks(marks, scratchpads, put(swallowed, terminal, by), containerMarks);
  }

  /** Without any mention of a window. */
  public WindowLinks without(WindowId window) {
    return new WindowLinks(
        drop(marks, window), drop(scratchpads, window), drop(swallowed, window), containerMarks);
  }

  private static <K, V> Map<K, V> put(Map<K, V> map, K key, @Nullable V value) {
    Map<K, V> copy = new HashMap<>(map);
    copy.compute(key, (k, old) -> value);
    return Map.copyOf(copy);
  }

  private static <K, V> Map<K, V> drop(Map<K, V> map, WindowId window) {
    if (map.isEmpty()) {
      return map;
    }
    Map<K, V> copy = new HashMap<>(map);
    copy.entrySet()
        .removeIf(entry -> entry.getKey().equals(window) || entry.getValue().equals(window));
    return Map.copyOf(copy);
  }
}
