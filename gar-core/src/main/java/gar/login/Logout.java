package gar.login;

import gar.collect.Lists;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.State;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Closes the windows before the login ends, so that their programs can ask about unsaved work. */
public final class Logout {
  private static final long PATIENCE_MILLIS = 5000;

  /** A program may close its window, and only then show its question in another. */
  private static final long LAST_WORD_MILLIS = 300;

  private static final int MOST_NAMED = 8;

  private final Supplier<State> state;
  private final Prompts prompts;
  private final BiConsumer<Long, Runnable> after;
  private @Nullable Attempt attempt;

  /** One logout, from the request until the windows have gone or the user has said no. */
  private static final class Attempt {
    final Runnable end;
    boolean isOverdue;
    boolean isEnding;
    List<String> named = List.of();
    Runnable hideQuestion = () -> {};

    Attempt(Runnable end) {
      this.end = end;
    }
  }

  /** {@code after} runs a task so many milliseconds later. */
  public Logout(Supplier<State> state, Prompts prompts, BiConsumer<Long, Runnable> after) {
    this.state = state;
    this.prompts = prompts;
    this.after = after;
  }

  public boolean isUnderWay() {
    return attempt != null;
  }

  /**
   * Asks every window to close, and runs {@code end} once they have. One that cannot be asked is
   * not waited for.
   */
  public void begin(Runnable end) {
    cancel();
    Attempt begun = new Attempt(end);
    attempt = begun;
    staying().forEach(client -> prompts.askToClose(client.id()));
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
    prompts.confirm("Log out anyway? Unsaved work is lost.", () -> finish(waiting), this::cancel);
    return true;
  }

  /** To be called after each change of the state. */
  public void follow() {
    Attempt now = attempt;
    if (now == null) {
      return;
    }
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
              "Leave anyway",
              () -> finish(now),
              this::cancel);
    }
  }

  private void finish(Attempt done) {
    if (done == attempt) {
      cancel();
      done.end.run();
    }
  }

  private void cancel() {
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
