package gar.xdg;

import gar.collect.Lists;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the applications that are installed. A file is read again only if it has changed. For one
 * thread.
 */
public final class DesktopEntries {
  private static final int MAX_FILES = 10_000;
  private static final int MAX_DEPTH = 8;

  private record Version(Path file, FileTime changed, long size) {}

  private Map<Version, Optional<DesktopEntry>> known = Map.of();
  private @Nullable Desktop readFor;

  /**
   * Lists the applications by name, with those that no menu shows. Of the files with one id, the
   * first in the data folders counts.
   */
  public List<DesktopEntry> scan(Desktop desktop) {
    Map<String, Version> files = new LinkedHashMap<>();
    desktop.dataFolders().forEach(folder -> collect(folder.resolve("applications"), "", 0, files));
    Map<Version, Optional<DesktopEntry>> earlier = desktop.equals(readFor) ? known : Map.of();
    Map<Version, Optional<DesktopEntry>> read = new HashMap<>();
    files.forEach(
        (id, version) ->
            read.put(
                version,
                earlier.containsKey(version)
                    ? earlier.get(version)
                    : DesktopEntry.parse(id, version.file, KeyFile.read(version.file), desktop)));
    known = read;
    readFor = desktop;
    return read.values().stream()
        .flatMap(Optional::stream)
        .filter(entry -> entry.isInstalled(desktop))
        .sorted(
            Comparator.comparing(
                    (DesktopEntry entry) -> entry.main().name(), String.CASE_INSENSITIVE_ORDER)
                .thenComparing(DesktopEntry::id))
        .toList();
  }

  /**
   * Lists what the Autostart specification has a login start. Of the files with one name, the first
   * in the config folders counts, so the user's can switch one of the system's off.
   */
  public static List<DesktopEntry> autostart(Desktop desktop) {
    Map<String, Version> files = new TreeMap<>();
    desktop
        .configFolders()
        .forEach(folder -> collect(folder.resolve("autostart"), "", MAX_DEPTH, files));
    List<DesktopEntry> entries = new ArrayList<>();
    files.forEach(
        (id, version) -> {
          KeyFile file = KeyFile.read(version.file);
          // The settings of GNOME and Cinnamon switch an entry off by this key, and not by Hidden.
          if (!file.group("Desktop Entry").text("X-GNOME-Autostart-enabled").equals("false")) {
            DesktopEntry.parse(id, version.file, file, desktop)
                .filter(entry -> entry.isForDesktop() && entry.isInstalled(desktop))
                .ifPresent(entries::add);
          }
        });
    return entries;
  }

  /**
   * Finds the application whose windows have a class: by the name of its file, and else by {@code
   * StartupWMClass}, which several may share.
   */
  public static Optional<DesktopEntry> forClass(List<DesktopEntry> entries, String className) {
    return className.isEmpty()
        ? Optional.empty()
        : Lists.first(entries, entry -> entry.isNamedAfter(className))
            .or(
                () ->
                    Lists.first(entries, entry -> entry.windowClass().equalsIgnoreCase(className)));
  }

  private static void collect(Path folder, String prefix, int depth, Map<String, Version> files) {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String id = prefix + child.getFileName();
        BasicFileAttributes found = attributesOf(child).orElse(null);
        if (found == null || files.size() == MAX_FILES) {
          continue;
        }
        if (found.isDirectory() && depth < MAX_DEPTH && !leadsBack(child, folder)) {
          collect(child, id + "-", depth + 1, files);
        } else if (id.endsWith(".desktop")) {
          files.putIfAbsent(id, new Version(child, found.lastModifiedTime(), found.size()));
        }
      }
    } catch (IOException | DirectoryIteratorException noFolder) {
      // Most data folders have no applications.
    }
  }

  /** Says whether a link leads to the folder that it is in, or to one above. */
  private static boolean leadsBack(Path child, Path folder) throws IOException {
    return Files.isSymbolicLink(child) && folder.toRealPath().startsWith(child.toRealPath());
  }

  private static Optional<BasicFileAttributes> attributesOf(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException brokenLink) {
      return Optional.empty();
    }
  }
}
