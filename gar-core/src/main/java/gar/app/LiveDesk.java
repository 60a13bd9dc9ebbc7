package gar.app;

import gar.api.CommandException;
import gar.command.Store;
import gar.model.State;
import gar.ops.Focus;
import gar.os.Log;
import gar.x11.DisplayException;

/** Holds the present state. */
final class LiveDesk implements Store {
  private final Log log;
  private State state;
  private Runnable afterStep = () -> {};

  LiveDesk(State first, Log log) {
    this.state = first;
    this.log = log;
  }

  /** Sets what is done after each step that has changed the state. */
  void afterEachStep(Runnable action) {
    afterStep = action;
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public void update(State next) {
    if (next != state) {
      state = Focus.normalize(next);
    }
  }

  @Override
  public void attempt(Runnable step) {
    State before = state;
    try {
      step.run();
    } catch (DisplayException lost) {
      throw lost;
    } catch (CommandException failure) {
      state = before;
      log.debug(failure.reason());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      state = before;
      log.fault(fault);
    }
    if (state != before) {
      afterStep.run();
    }
  }
}
