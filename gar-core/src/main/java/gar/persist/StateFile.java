package gar.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.model.History;
import gar.model.NewWindow;
import gar.model.Settings;
import gar.model.State;
import gar.os.AtomicFile;
import gar.os.TaskQueue;
import gar.os.Worker;
import gar.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;

/** Keeps the state in a file, off the event loop, so that the next JVM finds it. */
public final class StateFile {
  /** The state is saved at the first pause this long after a change. */
  private static final long PAUSE_MILLIS = 8;

  private static final long LATEST_MILLIS = 200;

  /**
   * The focus moves far more often than anything else, so its changes are gathered for this long.
   */
  private static final long FOCUS_MILLIS = 400;

  /** The first save loads jackson-databind, which would take a processor from the first window. */
  private static final long FIRST_SAVE_MILLIS = 200;

  /**
   * A history of more steps goes into a file of its own, so that a change of focus does not write
   * it again, and a restart does not wait for it.
   */
  private static final int STEPS_KEPT_INSIDE = 3;

  private final Path usual;
  private final Path spare;
  private final Path historyFile;
  private final String session;
  private final TaskQueue taskQueue;
  private final Logger log;
  private final Worker worker;
  private final AtomicReference<@Nullable Supplier<byte[]>> unwritten = new AtomicReference<>();
  private @Nullable State latest;
  private Settings configured = Settings.DEFAULTS;
  private long changedAt;
  private boolean scheduled;
  private boolean isFocusUnsaved;
  private final Runnable saveFocus = this::saveLatest;

  // The worker's own.
  private byte[] written = new byte[0];
  private History historyWritten = History.EMPTY;
  private boolean usingSpare;
  private boolean failing;

  /**
   * The file of one screen.
   *
   * @param display the label of the screen
   * @param spareFolder serves while the usual one cannot be written
   */
  public StateFile(
      Path folder,
      Path spareFolder,
      String display,
      String session,
      TaskQueue taskQueue,
      Logger log) {
    this.usual = folder.resolve("state-" + display + ".json");
    this.spare = spareFolder.resolve("gar-" + usual.getFileName());
    this.historyFile = folder.resolve("undo-" + display + ".json");
    this.session = session;
    this.taskQueue = taskQueue;
    this.log = log;
    this.worker = new Worker("save", log);
  }

  /**
   * Loads the classes that a recovery needs, by reading and laying out the saved state and dropping
   * the result. Any thread may call this.
   */
  public void preload(State empty, List<NewWindow> windows) {
    try {
      Scene.of(
          StateReader.read(
              AtomicFile.read(usual), () -> new byte[0], session, empty, windows, false),
          null);
    } catch (RuntimeException | StackOverflowError e) {
      // It is reported when the file is read in earnest.
    }
  }

  /**
   * The saved state, with those of its windows that are still open.
   *
   * @param distrust why the saved state is not to be used, if it is not
   * @param fallback whether the default config stands in for the user's
   */
  public State restore(
      State empty, List<NewWindow> windows, Optional<String> distrust, boolean fallback) {
    usingSpare = Files.exists(spare);
    Path file = usingSpare ? spare : Files.exists(usual) ? usual : ofFirstRelease();
    State state = empty;
    if (Files.exists(file)) {
      try {
        if (distrust.isPresent()) {
          throw new CommandException(distrust.get());
        }
        state =
            StateReader.read(
                AtomicFile.read(file), this::readHistory, session, empty, windows, fallback);
      } catch (RuntimeException | StackOverflowError e) {
        setAside(
            file,
            e instanceof CommandException failure ? failure.reason() : "it makes no sense",
            distrust.isPresent() && windows.isEmpty() ? Level.INFO : Level.WARN);
      }
    }
    return state;
  }

  /** Takes note of a state that is on the screen, and of the settings that its config gave. */
  public void keep(State state, Settings ofConfig) {
    configured = ofConfig;
    State before = latest;
    latest = state;
    if (state == before) {
      return;
    }
    if (before != null && hasOnlyMovedTheFocus(before, state)) {
      saveFocusLater();
      return;
    }
    changedAt = System.nanoTime();
    if (!scheduled) {
      scheduled = true;
      if (before != null) {
        saveAtPause(changedAt);
      } else {
        taskQueue.after(FIRST_SAVE_MILLIS, () -> saveAtPause(changedAt));
      }
    }
  }

  /** A change that this takes for one of the focus alone is still saved within half a second. */
  static boolean hasOnlyMovedTheFocus(State before, State after) {
    return before.history() == after.history()
        && before.byAge() == after.byAge()
        && before.links() == after.links()
        && before.current().is(after.current())
        && before.current().focusHistory() != after.current().focusHistory();
  }

  private void saveFocusLater() {
    if (!isFocusUnsaved) {
      isFocusUnsaved = true;
      taskQueue.after(FOCUS_MILLIS, saveFocus);
    }
  }

  /**
   * Saves a state now, and waits for that. Only after a crash does the next gar keep what {@code
   * set} has changed.
   */
  public void finish(State state, boolean asCrash) {
    configured = asCrash ? configured : state.settings();
    save(state);
    worker.finish();
  }

  /** gar 1.0.0 named the file after the display alone, also on its second screen. */
  private Path ofFirstRelease() {
    String name = usual.getFileName().toString();
    Path shared = usual.resolveSibling(name.substring(0, name.indexOf('.')) + ".json");
    return Files.isReadable(shared) && new String(AtomicFile.read(shared), UTF_8).contains(session)
        ? shared
        : usual;
  }

  private void saveAtPause(long firstChangeAt) {
    long seen = changedAt;
    taskQueue.after(
        PAUSE_MILLIS,
        () -> {
          if (changedAt != seen && System.nanoTime() - firstChangeAt < LATEST_MILLIS * 1_000_000) {
            saveAtPause(firstChangeAt);
          } else {
            scheduled = false;
            saveLatest();
          }
        });
  }

  private void saveLatest() {
    save(requireNonNull(latest));
  }

  private void save(State state) {
    if (isFocusUnsaved) {
      isFocusUnsaved = false;
      taskQueue.cancel(saveFocus::equals);
    }
    Settings ofConfig = configured;
    if (unwritten.getAndSet(
            () -> StateWriter.write(state, ofConfig, session, keepApart(state.history())))
        == null) {
      worker.execute(() -> write(requireNonNull(unwritten.getAndSet(null)).get()));
    }
  }

  /** Says whether the history file has these steps now. */
  private boolean keepApart(History history) {
    if (usingSpare || history.undo().size() + history.redo().size() <= STEPS_KEPT_INSIDE) {
      return false;
    }
    try {
      if (history != historyWritten) {
        AtomicFile.replace(historyFile, StateWriter.writeHistory(history, session));
        historyWritten = history;
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private byte[] readHistory() {
    return AtomicFile.read(historyFile);
  }

  private void write(byte[] json) {
    if (Arrays.equals(json, written)) {
      return;
    }
    try {
      writeEither(json);
      written = json;
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        log.warn(
            "cannot save the state to "
                + spare
                + " ("
                + AtomicFile.reason(e)
                + "); a crash would lose its arrangement");
      }
      failing = true;
    }
  }

  private void writeEither(byte[] json) throws IOException {
    try {
      AtomicFile.replace(usual, json);
      if (usingSpare) {
        Files.deleteIfExists(spare);
        usingSpare = false;
      }
    } catch (IOException e) {
      if (!usingSpare) {
        log.warn(
            "cannot save the state to "
                + usual
                + " ("
                + AtomicFile.reason(e)
                + "); using "
                + spare);
      }
      usingSpare = true;
      AtomicFile.replace(spare, json);
    }
  }

  /** With no window open, nothing is lost by distrusting the file, which is so at each login. */
  private void setAside(Path file, String reason, Level level) {
    Path aside = file.resolveSibling(file.getFileName() + ".old");
    try {
      Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
      log.atLevel(level)
          .log(
              "the saved state is set aside as "
                  + aside
                  + ", and open windows are adopted: "
                  + reason);
    } catch (IOException e) {
      log.warn(
          "the saved state in " + file + " is not used, and open windows are adopted: " + reason);
    }
  }
}
