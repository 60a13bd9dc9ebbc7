package gar.login;

import gar.api.PowerAction;
import gar.collect.Lists;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.State;
import gar.ops.workspace.Sessions;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Closes the windows before the login ends, so that their programs can ask about unsaved work. */
public final class Logout {
  private static final long PATIENCE_MILLIS = 5000;

  /** If windows stay this long, the user is shown one of them, since it may hold a question. */
  private static final long HINT_MILLIS = 1000;

  /** A logout this soon after one that was called off goes on where that one stopped. */
  private static final long RESUME_MILLIS = 300_000;

  /** A program may close its window, and only then show its question in another. */
  private static final long LAST_WORD_MILLIS = 300;

  private static final int MOST_NAMED = 8;

  private final Supplier<State> state;
  private final Prompts prompts;
  private final BooleanSupplier savesSessions;
  private final BiConsumer<Long, Runnable> after;
  private @Nullable Attempt attempt;

  /** The last logout that was called off, for as long as the desk is what it has left. */
  private @Nullable Attempt calledOff;

  /** One logout, from the request until the windows have gone or the user has said no. */
  private static final class Attempt {
    final PowerAction action;

    /**
     * The windows that were open at its start and still are. X uses the id of a closed one again.
     */
    final List<WindowId> windows;

    final int windowsAtStart;
    final Runnable end;
    boolean isOverdue;
    boolean isEnding;
    List<String> named = List.of();
    Runnable hideQuestion = () -> {};

    Attempt(PowerAction action, List<WindowId> windows, Runnable end) {
      this.action = action;
      this.windows = new ArrayList<>(windows);
      this.windowsAtStart = windows.size();
      this.end = end;
    }
  }

  /** {@code after} runs a task so many milliseconds later. */
  public Logout(
      Supplier<State> state,
      Prompts prompts,
      BooleanSupplier savesSessions,
      BiConsumer<Long, Runnable> after) {
    this.savesSessions = savesSessions;
    this.state = state;
    this.prompts = prompts;
    this.after = after;
  }

  /**
   * Says whether the desk is what a logout has left of it: one that is under way, or one that was
   * called off a moment ago, with no program opened since.
   */
  public boolean hasClosedWindows() {
    return attempt != null || calledOff != null;
  }

  /**
   * Asks every window to close, and runs {@code end} once they have. One that cannot be asked is
   * not waited for.
   */
  public void begin(PowerAction action, Runnable end) {
    close();
    Attempt begun = new Attempt(action, state.get().byAge(), end);
    attempt = begun;
    staying().forEach(client -> prompts.askToClose(client.id()));
    after.accept(HINT_MILLIS, () -> hint(begun));
    after.accept(
        PATIENCE_MILLIS,
        () -> {
          begun.isOverdue = true;
          follow();
        });
    follow();
  }

  /**
   * Puts the question for the keyboard, and says whether there is one: whether windows have kept a
   * logout waiting.
   */
  public boolean askAgain() {
    Attempt waiting = attempt;
    if (waiting == null || !waiting.isOverdue) {
      return false;
    }
    prompts.confirm(
        waiting.action.label + " anyway? Unsaved work is lost.",
        () -> finish(waiting),
        this::callOff);
    return true;
  }

  /** To be called after each change of the state. */
  public void follow() {
    Attempt left = calledOff;
    if (left != null) {
      left.windows.retainAll(state.get().byAge());
      calledOff =
          Lists.any(
                  state.get().clients(),
                  client -> Sessions.keeps(client) && !left.windows.contains(client.id()))
              ? null
              : left;
    }
    Attempt now = attempt;
    if (now == null) {
      return;
    }
    now.windows.retainAll(state.get().byAge());
    List<String> titles = Lists.map(staying(), client -> "• " + WindowCard.titleOf(client));
    if (titles.isEmpty() && !now.isEnding) {
      now.isEnding = true;
      after.accept(
          LAST_WORD_MILLIS,
          () -> {
            now.isEnding = false;
            if (staying().isEmpty()) {
              finish(now);
            }
          });
    } else if (now.isOverdue && !titles.isEmpty() && !titles.equals(now.named)) {
      now.named = titles;
      String more =
          titles.size() > MOST_NAMED ? "\nand " + (titles.size() - MOST_NAMED) + " more" : "";
      now.hideQuestion =
          prompts.ask(
              "These windows have not closed",
              String.join("\n", titles.subList(0, Math.min(titles.size(), MOST_NAMED))) + more,
              now.action.label + " anyway",
              () -> finish(now),
              this::callOff);
    }
  }

  private void hint(Attempt slow) {
    List<WindowId> waitedFor = Lists.map(staying(), Client::id);
    if (slow == attempt && !waitedFor.isEmpty()) {
      prompts.tell(
          slow.action.label + ": waiting for the windows to close", PATIENCE_MILLIS - HINT_MILLIS);
      if (!Lists.any(waitedFor, state.get()::hasFocus)) {
        List<WindowId> byAge = Lists.filter(state.get().byAge(), waitedFor::contains);
        prompts.goTo(byAge.get(byAge.size() - 1));
      }
    }
  }

  private void callOff() {
    Attempt ended = attempt;
    close();
    calledOff = ended;
    if (ended != null
        && ended.windows.size() < ended.windowsAtStart
        && savesSessions.getAsBoolean()) {
      prompts.tell("garctl restore-session opens the closed programs again", Prompts.ADVICE_MILLIS);
    }
    after.accept(RESUME_MILLIS, () -> calledOff = calledOff == ended ? null : calledOff);
  }

  private void finish(Attempt done) {
    if (done == attempt) {
      close();
      done.end.run();
    }
  }

  private void close() {
    if (attempt != null) {
      attempt.hideQuestion.run();
    }
    attempt = null;
  }

  private List<Client> staying() {
    return Lists.filter(
        state.get().clients(),
        client -> !client.hints().type().isNeverFocused() && prompts.canBeAsked(client.id()));
  }
}
