package gar.display.ui;

import static java.util.Objects.requireNonNull;

import gar.command.Store;
import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.model.State;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.UserLocale;
import gar.paint.Painter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.slf4j.Logger;

/** What gar tells the user over the windows. */
public record Popups(
    PopupStage stage, Notices notices, KeySheetPopup keySheet, KeyHints hints, Question question) {
  public static Popups create(
      ManagedScreen screen,
      Store store,
      TaskQueue taskQueue,
      Map<String, String> environment,
      Logger log) {
    AtomicReference<Notices> notices = new AtomicReference<>();
    Painter painter =
        new Painter(
            UserLocale.name("LC_CTYPE", new Shell(environment)::variable),
            warning -> {
              log.warn(warning);
              taskQueue.execute(
                  () ->
                      requireNonNull(notices.get())
                          .problem("Something cannot be drawn as asked", warning));
            });
    PopupStage stage =
        new PopupStage(screen, store, new AsyncPainter(screen.x(), taskQueue, painter, log));
    Notices shown = new Notices(stage, log);
    notices.set(shown);
    return new Popups(
        stage, shown, new KeySheetPopup(stage), new KeyHints(stage), new Question(stage));
  }

  public AsyncPainter painter() {
    return stage.painter;
  }

  /** Says whether something shows that Escape closes. */
  public boolean wantsEscape() {
    return keySheet.isShowing() || question.isShowing();
  }

  /** Runs a binding, and closes what that ends. {@code isEscape} says that its key is Escape. */
  public void around(boolean isEscape, Runnable binding) {
    if (isEscape && !keySheet.isShowing()) {
      question.answer(false);
    }
    keySheet.hideAround(binding);
  }

  /**
   * Takes down what no longer holds. {@code waiting} is what is left of the key sequences that are
   * under way.
   */
  public void hideOutdated(State state, List<Binding> all, List<Binding> waiting) {
    keySheet.hideIfAWindowOpened(state);
    hints.followMode(state, all, waiting);
    notices.followLook();
  }

  /** Gives the text of each that shows. */
  public List<String> texts() {
    return Stream.of(notices.texts(), keySheet.texts(), hints.texts(), question.texts())
        .flatMap(List::stream)
        .toList();
  }
}
