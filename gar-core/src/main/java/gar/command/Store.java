package gar.command;

import gar.model.State;
import java.util.function.UnaryOperator;

/** The one place where the state changes. */
public interface Store {
  State state();

  /** Makes a state the present one, once {@link Focus#settle} has put it in order. */
  void update(State next);

  /** Takes one step, all or nothing: if it throws, the state is as it was and the log says why. */
  void attempt(Runnable step);

  default void change(UnaryOperator<State> transition) {
    update(transition.apply(state()));
  }
}
