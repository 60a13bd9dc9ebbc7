package gar.xdg;

import gar.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An application, as its {@code .desktop} file describes it.
 *
 * @param id the file's name, with a hyphen for each folder that it is in
 * @param description its generic name, or else its comment
 * @param folder where it starts, or nothing
 * @param needs the program of {@code TryExec}, or nothing
 * @param isListed false if it is not for this desktop's menus
 * @param isForDesktop false if it is only for other desktops
 */
public record DesktopEntry(
    String id,
    Action main,
    List<Action> actions,
    String description,
    List<String> keywords,
    String folder,
    boolean inTerminal,
    String windowClass,
    String needs,
    boolean isListed,
    boolean isForDesktop) {
  private static final int MAX_ACTIONS = 50;

  /** One way to start the application. That of the entry itself has no {@code key}. */
  public record Action(String key, String name, String icon, List<String> words) {}

  /**
   * Reads an entry. There is none if the file is damaged, describes no application or says {@code
   * Hidden}.
   */
  public static Optional<DesktopEntry> parse(String id, Path path, KeyFile file, Desktop desktop) {
    KeyFile.Group group = file.group("Desktop Entry");
    UnaryOperator<String> own = key -> group.localized(key, desktop.languages());
    ExecLine exec =
        new ExecLine(group.text(own.apply("Name")), group.text(own.apply("Icon")), path);
    Optional<Action> main = action("", group, exec, desktop);
    if (main.isEmpty() || !group.text("Type").equals("Application") || group.isTrue("Hidden")) {
      return Optional.empty();
    }
    List<Action> actions =
        group.list("Actions", ';').stream()
            .distinct()
            .limit(MAX_ACTIONS)
            .flatMap(
                key -> action(key, file.group("Desktop Action " + key), exec, desktop).stream())
            .toList();
    String generic = group.text(own.apply("GenericName"));
    List<String> keywords =
        Stream.concat(
                Stream.of(own.apply("Keywords"), "Keywords")
                    .flatMap(key -> group.list(key, ';').stream()),
                Stream.of(
                    generic,
                    group.text("GenericName"),
                    group.text("Name"),
                    main.get().words.get(0).replaceFirst(".*/", "")))
            .filter(word -> !word.isEmpty())
            .distinct()
            .toList();
    return Optional.of(
        new DesktopEntry(
            id,
            main.get(),
            actions,
            generic.isEmpty() || generic.equals(exec.name())
                ? group.text(own.apply("Comment"))
                : generic,
            keywords,
            group.text("Path"),
            group.isTrue("Terminal"),
            group.text("StartupWMClass"),
            group.text("TryExec"),
            !group.isTrue("NoDisplay") && isShownIn(desktop, group),
            isShownIn(desktop, group)));
  }

  public boolean isInstalled(Desktop desktop) {
    return needs.isEmpty() || desktop.has(needs);
  }

  /** Says whether the windows of a class are this application's, by the name of its file. */
  boolean isNamedAfter(String className) {
    String name = id.substring(0, id.length() - ".desktop".length());
    return name.equalsIgnoreCase(className)
        || name.substring(name.lastIndexOf('.') + 1).equalsIgnoreCase(className);
  }

  private static Optional<Action> action(
      String key, KeyFile.Group group, ExecLine exec, Desktop desktop) {
    String name = group.text(group.localized("Name", desktop.languages()));
    String icon = group.text(group.localized("Icon", desktop.languages()));
    List<String> words = exec.words(group.text("Exec"));
    return name.isBlank() || words.isEmpty() || words.get(0).isEmpty()
        ? Optional.empty()
        : Optional.of(new Action(key, name, icon.isEmpty() ? exec.icon() : icon, words));
  }

  /** The first of the desktop's names that either key lists decides. */
  private static boolean isShownIn(Desktop desktop, KeyFile.Group group) {
    List<String> only = group.list("OnlyShowIn", ';');
    List<String> not = group.list("NotShowIn", ';');
    return Lists.first(desktop.names(), name -> only.contains(name) || not.contains(name))
        .map(only::contains)
        .orElse(only.isEmpty());
  }
}
