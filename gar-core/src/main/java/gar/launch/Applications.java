package gar.launch;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.Program;
import gar.api.Setting;
import gar.os.Shell;
import gar.os.Worker;
import gar.paint.ImageFile;
import gar.ui.Icon;
import gar.xdg.Desktop;
import gar.xdg.DesktopEntries;
import gar.xdg.DesktopEntry;
import gar.xdg.IconTheme;
import gar.xdg.Terminals;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The installed applications and their icons, which a thread of its own reads from the disk.
 * Answers come on the event loop.
 */
public final class Applications {
  private record ThemeChoice(String setting, int side) {}

  private final Shell shell;
  private final Executor loop;
  private final Logger log;
  private final Worker worker;

  // These three belong to the worker.
  private final DesktopEntries scanner = new DesktopEntries();
  private final Map<ThemeChoice, IconTheme> themes = new HashMap<>();
  private @Nullable List<DesktopEntry> entries;

  public Applications(Shell shell, Executor loop, Logger log) {
    this.shell = shell;
    this.loop = loop;
    this.log = log;
    this.worker = new Worker("applications", log);
  }

  /** Lists what is installed now. */
  public void scan(Consumer<List<DesktopEntry>> then) {
    worker.execute(
        () -> {
          List<DesktopEntry> found = rescan();
          loop.execute(() -> then.accept(found));
        });
  }

  /**
   * Loads an icon by its name or its file. The {@code theme} is the value of {@code icon_theme}. A
   * symbolic icon has no colour of its own, and gets the {@code color}.
   */
  public void loadIcon(
      String name, String theme, int side, int color, Consumer<Optional<Icon>> then) {
    loadIcon(
        () -> name,
        new ThemeChoice(theme, side),
        icon ->
            then.accept(
                icon.map(
                    found -> name.matches(".*-symbolic(\\.svg)?") ? found.tinted(color) : found)));
  }

  /** Loads the icon of the application whose windows have a class. */
  public void loadIconOfClass(
      String className, String theme, int side, Consumer<Optional<Icon>> then) {
    loadIcon(
        () ->
            DesktopEntries.forClass(entries == null ? rescan() : entries, className)
                .map(entry -> entry.main().icon())
                .orElse(className.toLowerCase(Locale.ROOT).replace('/', '-')),
        new ThemeChoice(theme, side),
        then);
  }

  /**
   * Gives what starts one of an entry's actions, or throws a {@link CommandException} if that needs
   * a terminal and there is none.
   */
  public Program programOf(DesktopEntry entry, DesktopEntry.Action action) {
    List<String> words =
        entry.inTerminal()
            ? Terminals.around(
                action.words(),
                requireNonNullElse(shell.variable("TERMINAL"), ""),
                Desktop.of(shell::variable))
            : action.words();
    return new Program.Entry(entry.id(), words, entry.folder());
  }

  /** A new program may have brought new folders of icons. */
  private List<DesktopEntry> rescan() {
    List<DesktopEntry> found = scanner.scan(Desktop.of(shell::variable));
    if (!found.equals(entries)) {
      themes.clear();
    }
    entries = found;
    return found;
  }

  private void loadIcon(Supplier<String> name, ThemeChoice choice, Consumer<Optional<Icon>> then) {
    worker.execute(
        () -> {
          Optional<Icon> icon =
              themes
                  .computeIfAbsent(choice, this::readTheme)
                  .find(name.get())
                  .flatMap(file -> decode(file, choice.side));
          loop.execute(() -> then.accept(icon));
        });
  }

  private IconTheme readTheme(ThemeChoice choice) {
    Desktop desktop = Desktop.of(shell::variable);
    return new IconTheme(
        choice.setting.equals(Setting.ICON_THEME.defaultValue())
            ? IconTheme.usersChoice(desktop)
            : choice.setting,
        choice.side,
        desktop);
  }

  private Optional<Icon> decode(Path file, int side) {
    try {
      return Optional.of(ImageFile.icon(file, side));
    } catch (CommandException damaged) {
      log.warn("An icon is not shown: {}", damaged.reason());
      return Optional.empty();
    }
  }
}
