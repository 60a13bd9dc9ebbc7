package gar.display;

import gar.x11.Atoms;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The properties that gar has set on one window. Setting one to the value that it has sends
 * nothing.
 */
final class Published {
  private final Atoms atoms;
  private final Window window;
  private final Map<Name, Property> values = new HashMap<>();

  Published(Atoms atoms, Window window) {
    this.atoms = atoms;
    this.window = window;
  }

  void set(Name name, Property value) {
    if (!value.equals(values.getOrDefault(name, Property.UNSET))) {
      values.put(name, value);
      atoms.set(window, name, value);
    }
  }

  void clear() {
    List.copyOf(values.keySet()).forEach(name -> set(name, Property.UNSET));
  }
}
