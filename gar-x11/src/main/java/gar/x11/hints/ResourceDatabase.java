package gar.x11.hints;

import java.util.Optional;

/** The resource database that {@code xrdb} keeps in the root's {@code RESOURCE_MANAGER}. */
public final class ResourceDatabase {
  private ResourceDatabase() {}

  /** The value of a resource that is named in full, such as {@code Xft.dpi}. */
  public static Optional<String> find(String database, String name) {
    String found = null;
    for (String line : database.split("\n", -1)) {
      int colon = line.indexOf(':');
      if (colon > 0 && line.substring(0, colon).strip().equals(name)) {
        found = line.substring(colon + 1).strip();
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * Looks up a resource among entries that may have wildcards, as in {@code *.color0}. The most
   * specific entry wins.
   */
  public static Optional<String> match(String database, String name) {
    String found = null;
    int best = 0;
    for (String line : database.split("\n", -1)) {
      String entry = line.substring(0, Math.max(0, line.indexOf(':'))).strip();
      int named = entry.replaceAll("[*.?]", "").length();
      if (named >= best && named > 0 && covers(entry, name)) {
        found = line.substring(line.indexOf(':') + 1).strip();
        best = named;
      }
    }
    return Optional.ofNullable(found);
  }

  private static boolean covers(String entry, String name) {
    String[] parts = entry.split("\\.*\\*[*.]*", -1);
    String wanted = "." + name + ".";
    int at = 0;
    for (int i = 0; i < parts.length && at >= 0; i++) {
      String part = parts[i].isEmpty() ? "." : "." + parts[i] + ".";
      at = i == parts.length - 1 ? wanted.lastIndexOf(part) : wanted.indexOf(part, at);
      at = at < 0 || (i == 0 && at > 0) ? -1 : at + part.length() - 1;
    }
    return at == wanted.length() - 1;
  }
}
