package gar.rules;

import gar.api.EnumNames;
import gar.collect.Lists;
import gar.model.Hints;
import java.util.List;
import java.util.Optional;

/** A text of a window that a pattern can be found in. */
public enum WindowField {
  CLASS,
  INSTANCE,
  TITLE,
  ROLE,
  MACHINE;

  /** Finds a field by the name that i3 has for it. */
  public static Optional<WindowField> ofI3(String name) {
    return Lists.first(List.of(values()), field -> field.i3Name().equals(name));
  }

  public String i3Name() {
    return this == ROLE ? "window_role" : EnumNames.of(this);
  }

  public String of(Hints hints) {
    return switch (this) {
      case CLASS -> hints.className();
      case INSTANCE -> hints.instance();
      case TITLE -> hints.title();
      case ROLE -> hints.role();
      case MACHINE -> hints.machine();
    };
  }
}
