package gar.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.ops.workspace.WorkspaceAssignment;
import gar.tree.Container;
import gar.view.StateEvent;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Holds the state, and is the only writer of it. A {@link Call} is what a user or a script wants; a
 * {@link Change} is anything else that changes the state. The store normalizes each result, records
 * undo, rolls back what fails, and reports the events. For the event loop's thread.
 */
public final class Store {
  /** Hears of the changes of each transaction, once it has succeeded. */
  public interface Listener {
    /** The events are only worked out while this is true. */
    boolean isListening();

    /** The {@code commands} are those that the transaction ran. */
    void changed(State before, State after, List<StateEvent> events, Set<Command> commands);
  }

  private final Supplier<Effects> effects;
  private final Logger log;
  private State state;
  private @Nullable Listener listener;
  private boolean inTransaction;
  private long calls;
  private final Set<Command> commands = EnumSet.noneOf(Command.class);
  private final AtomicLong lastActive = new AtomicLong(System.nanoTime());

  /** The effects are given as a supplier, because what carries them out needs the store. */
  public Store(Screen screen, Supplier<Effects> effects, Logger log) {
    this.state = WorkspaceAssignment.initialState(Settings.DEFAULTS, screen);
    this.effects = effects;
    this.log = log;
  }

  public State state() {
    return state;
  }

  /**
   * How many calls have acted so far, which tells a change that was asked for from one that was
   * not.
   */
  public long calls() {
    return calls;
  }

  /**
   * When the last transaction began, by {@link System#nanoTime}, which shows that the loop makes
   * progress. For any thread.
   */
  public long lastActive() {
    return lastActive.getOpaque();
  }

  /** Gives the menus, for a question whose answer comes too late to be the reply to a call. */
  public Finder finder() {
    return effects.get().finder();
  }

  public void setListener(Listener newListener) {
    listener = newListener;
  }

  /** Carries out a call, or throws a {@link CommandException} and changes nothing. */
  public Reply dispatch(Call call) {
    log.debug("command: {}", call);
    calls += call.command().kind() == Command.Kind.QUERY || call.command() == Command.SYNC ? 0 : 1;
    return transaction(
        () -> {
          commands.add(call.command());
          State before = state;
          Commands.Result result = new Commands(before, call, effects).run();
          if (result.state() != null) {
            commit(result.state(), call.command().kind() == Command.Kind.ARRANGE ? before : null);
          }
          return result.reply();
        });
  }

  public void dispatch(Change change) {
    log.debug("change: {}", change.getClass().getSimpleName());
    runTransaction(() -> commit(change.applyTo(state), change.undoesTo(state)));
  }

  /**
   * Makes one step of all that some work dispatches. If it throws, the state is as it was.
   * Otherwise the listener hears of the net change, when the outermost transaction ends.
   */
  public <T extends @Nullable Object> T transaction(Supplier<T> work) {
    State before = state;
    boolean outermost = !inTransaction;
    if (outermost) {
      commands.clear();
    }
    inTransaction = true;
    lastActive.setOpaque(System.nanoTime());
    T result;
    try {
      result = work.get();
    } catch (RuntimeException | Error failure) {
      state = before;
      throw failure;
    } finally {
      inTransaction = !outermost;
    }
    if (outermost && state != before && listener != null && listener.isListening()) {
      listener.changed(before, state, StateEvent.between(before, state), commands);
    }
    return result;
  }

  public void runTransaction(Runnable work) {
    transaction(
        () -> {
          work.run();
          return true;
        });
  }

  private void commit(State next, @Nullable State undoPoint) {
    if (undoPoint != null) {
      requireShallow(next);
    }
    State recorded = undoPoint == null ? next : Undo.remember(undoPoint, next);
    if (recorded != state) {
      state = Normalize.following(state, recorded);
    }
  }

  /** A tree from an earlier version may be deeper than the limit, and can stay so. */
  private void requireShallow(State next) {
    for (Workspace workspace : next.workspaces()) {
      Workspace old = state.workspaceList().find(workspace.id());
      Container was = old == null ? Tiling.NO_TILES : old.root();
      if (workspace.root() != was
          && workspace.root().depth() > Math.max(Container.MAX_DEPTH, was.depth())) {
        throw new CommandException(
            "That would nest containers deeper than the limit of " + Container.MAX_DEPTH);
      }
    }
  }
}
