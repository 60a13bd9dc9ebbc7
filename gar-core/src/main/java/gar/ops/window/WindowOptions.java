package gar.ops.window;

import gar.api.Parameter;
import gar.model.Nodes;
import gar.model.State;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.Optional;

/** Carries out {@code set_window}, which changes the look of single windows. */
public final class WindowOptions {
  private WindowOptions() {}

  /**
   * Gives each window of a node a plain value for an option, or with no value lets the rules and
   * settings decide again.
   */
  public static <T> State set(
      State state, NodeRef node, Parameter<T> option, Optional<Object> plain) {
    T value = plain.map(given -> option.type().parse(option.name(), given)).orElse(null);
    State next = state;
    for (WindowId window : Nodes.windowsOf(state, node)) {
      next = next.with(next.client(window).withOverride(option, value));
    }
    return next;
  }
}
