package gar.command;

import gar.catalogue.Refusal;
import gar.model.State;
import gar.model.WindowId;
import java.util.TreeSet;

/** Names by which the user finds windows. A mark is on one window at most. */
final class Marks {
  private Marks() {}

  static WindowId find(State state, String mark) {
    WindowId window = state.tags().marks().get(mark);
    if (window == null) {
      throw Refusal.notAmong("mark", mark, new TreeSet<>(state.tags().marks().keySet()));
    }
    return window;
  }

  static State remove(State state, String mark) {
    find(state, mark);
    return state.with(state.tags().withMark(mark, null));
  }
}
