package gar.api;

import java.util.List;

/**
 * The names of the built-in layouts, for the programs that have no layouts in them. {@code make
 * reference} writes the file.
 */
final class LayoutNames {
  static final List<String> BUILT_IN =
      BuiltInFiles.readResource("gar/api/layouts.txt").lines().toList();

  private LayoutNames() {}
}
