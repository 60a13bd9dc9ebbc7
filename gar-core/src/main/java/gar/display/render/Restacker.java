package gar.display.render;

import gar.display.client.Frames;
import gar.display.client.StackedWindow;
import gar.display.root.ManagedScreen;
import gar.scene.Stacked;
import gar.x11.Connection;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import java.util.Arrays;
import java.util.List;

/** Restacks frames with the fewest requests. All stay beneath the pool's ceiling. */
public final class Restacker {
  private final Connection x;
  private final Frames frames;
  private final Window ceiling;
  private int height;

  Restacker(ManagedScreen screen, Frames frames) {
    this.x = screen.x();
    this.frames = frames;
    this.ceiling = screen.pool().ceiling;
  }

  /** Stacks windows, given from the bottom up, and says whether the order differs from the last. */
  boolean restack(List<Stacked> order) {
    StackedWindow[] stack = new StackedWindow[order.size()];
    int[] positions = new int[stack.length];
    boolean same = stack.length == height;
    for (int i = 0; i < stack.length; i++) {
      stack[i] = frames.windowOf(order.get(i));
      positions[i] = stack[i].position;
      stack[i].position = i;
      same &= positions[i] == i;
    }
    height = stack.length;
    if (same) {
      return false;
    }
    boolean[] stays = longestIncreasing(positions);
    for (int i = stack.length - 1; i >= 0; i--) {
      if (!stays[i]) {
        x.send(
            ConfigureWindow.stack(
                stack[i].window,
                ConfigureWindow.BELOW,
                i == stack.length - 1 ? ceiling : stack[i + 1].window));
      }
    }
    return true;
  }

  /** Marks a longest rising subsequence, of the values that are not negative. */
  static boolean[] longestIncreasing(int[] values) {
    int[] endValues = new int[values.length];
    int[] ends = new int[values.length];
    int[] previous = new int[values.length];
    int longest = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= 0) {
        int length = -Arrays.binarySearch(endValues, 0, longest, values[i]) - 1;
        previous[i] = length == 0 ? -1 : ends[length - 1];
        endValues[length] = values[i];
        ends[length] = i;
        longest = Math.max(longest, length + 1);
      }
    }
    boolean[] marked = new boolean[values.length];
    for (int i = longest == 0 ? -1 : ends[longest - 1]; i >= 0; i = previous[i]) {
      marked[i] = true;
    }
    return marked;
  }
}
