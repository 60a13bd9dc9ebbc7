package gar.ops.window;

import gar.api.CommandException;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WindowLinks;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import java.util.Map;

/** Names by which the user finds windows and containers. A mark is on one of them at most. */
public final class Marks {
  private Marks() {}

  /** Finds what has a mark, or throws a {@link CommandException}. */
  public static NodeRef find(State state, String mark) {
    return Nodes.marked(state, mark)
        .orElseThrow(
            () -> CommandException.notAmong("mark", mark, Nodes.marks(state)).asNothingToDo());
  }

  /** Puts a mark on a node, and drops the marks of containers that have gone. */
  public static State put(State state, String mark, NodeRef node) {
    WindowLinks links = state.links();
    for (Map.Entry<String, NodeRef> old : state.links().marks().entrySet()) {
      links =
          old.getValue() instanceof ContainerId && !Nodes.exists(state, old.getValue())
              ? links.withMark(old.getKey(), null)
              : links;
    }
    return state.with(links.withMark(mark, node));
  }

  public static State remove(State state, String mark) {
    find(state, mark);
    return state.with(state.links().withMark(mark, null));
  }
}
