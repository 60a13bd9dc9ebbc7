package gar.xdg;

import gar.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds icons of one size by the Icon Theme Specification: in a theme, in those that it inherits
 * from, in hicolor, and among the loose ones.
 */
public final class IconTheme {
  private static final List<String> EXTENSIONS = List.of(".png", ".svg", ".xpm");
  private static final int MAX_THEMES = 20;

  /**
   * A folder of a theme. One whose icons are too small is worse than any whose icons are too large,
   * since those scale well.
   */
  private record Folder(Path path, int misfit) {}

  /** Every folder that may hold an icon, in the order of the search. */
  private final List<Path> folders = new ArrayList<>();

  public IconTheme(String name, int size, Desktop desktop) {
    List<Path> bases =
        Lists.inserting(
            Lists.map(desktop.dataFolders(), folder -> folder.resolve("icons")),
            0,
            desktop.home().resolve(".icons"));
    Set<String> seen = new HashSet<>(Set.of("hicolor"));
    add(name, size, bases, seen);
    seen.remove("hicolor");
    add("hicolor", size, bases, seen);
    folders.addAll(bases);
    folders.addAll(Lists.map(desktop.dataFolders(), folder -> folder.resolve("pixmaps")));
  }

  /** Gives the theme that GTK's settings name, or else GTK's own default. */
  public static String usersChoice(Desktop desktop) {
    return Lists.with(desktop.configFolders(), Path.of("/etc")).stream()
        .flatMap(
            folder ->
                Stream.of("gtk-3.0", "gtk-4.0")
                    .map(version -> folder.resolve(version + "/settings.ini")))
        .map(
            file ->
                KeyFile.read(file).group("Settings").text("gtk-icon-theme-name").replace("\"", ""))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("Adwaita");
  }

  /**
   * Finds the file for an icon's name or absolute path. Many entries write a name with an
   * extension, which is dropped.
   */
  public Optional<Path> find(String icon) {
    if (icon.startsWith("/") || !isName(icon)) {
      return icon.startsWith("/") && icon.indexOf(0) < 0
          ? Optional.of(Path.of(icon)).filter(Files::isRegularFile)
          : Optional.empty();
    }
    String name = icon.replaceFirst("\\.(png|svg|xpm)$", "");
    for (Path folder : folders) {
      for (String extension : EXTENSIONS) {
        Path file = folder.resolve(name + extension);
        if (file.toFile().isFile()) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  private void add(String theme, int size, List<Path> bases, Set<String> seen) {
    if (!isName(theme)
        || (seen.size() >= MAX_THEMES && !theme.equals("hicolor"))
        || !seen.add(theme)) {
      return;
    }
    List<Path> roots =
        Lists.filter(Lists.map(bases, base -> base.resolve(theme)), Files::isDirectory);
    Optional<Path> indexFile =
        Lists.first(Lists.map(roots, root -> root.resolve("index.theme")), Files::isRegularFile);
    if (indexFile.isEmpty()) {
      return;
    }
    KeyFile index = KeyFile.read(indexFile.get());
    KeyFile.Group head = index.group("Icon Theme");
    Lists.concat(head.list("Directories", ','), head.list("ScaledDirectories", ',')).stream()
        .flatMap(
            name ->
                roots.stream()
                    .map(root -> new Folder(root.resolve(name), misfit(index.group(name), size))))
        .filter(folder -> folder.path.toFile().isDirectory())
        .sorted(Comparator.comparingInt(Folder::misfit))
        .forEach(folder -> folders.add(folder.path));
    head.list("Inherits", ',').forEach(parent -> add(parent, size, bases, seen));
  }

  private static int misfit(KeyFile.Group folder, int wanted) {
    int size = folder.number("Size", 0);
    int scale = Math.min(16, folder.number("Scale", 1));
    boolean scales = folder.text("Type").equals("Scalable");
    int slack = folder.text("Type").equals("Fixed") ? 0 : folder.number("Threshold", 2);
    int least = scale * (scales ? folder.number("MinSize", size) : size - slack);
    int most = scale * (scales ? folder.number("MaxSize", size) : size + slack);
    return wanted > most ? Short.MAX_VALUE + wanted - most : Math.max(0, least - wanted);
  }

  /** A name may come from a window's class, and must not lead out of a folder. */
  private static boolean isName(String text) {
    return !text.isEmpty() && !text.startsWith(".") && text.indexOf('/') < 0 && text.indexOf(0) < 0;
  }
}
