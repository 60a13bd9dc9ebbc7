package gar.ops.window;

import gar.api.CommandException;
import gar.model.State;
import gar.tree.WindowId;
import java.util.TreeSet;

/** Names by which the user finds windows. A mark is on one window at most. */
public final class Marks {
  private Marks() {}

  public static WindowId find(State state, String mark) {
    WindowId window = state.links().marks().get(mark);
    if (window == null) {
      throw CommandException.notAmong("mark", mark, new TreeSet<>(state.links().marks().keySet()))
          .asNothingToDo();
    }
    return window;
  }

  public static State remove(State state, String mark) {
    if (!state.links().containerMarks().containsKey(mark)) {
      find(state, mark);
    }
    return state.with(state.links().withMark(mark, null));
  }
}
