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
}
