package gar.display.root;

import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Property;
import gar.x11.protocol.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The properties that gar has set on one window. Setting one to the value that it has sends
 * nothing.
 */
public final class PropertyCache {
  private final Atoms atoms;
  private final Window window;
  private final Map<AtomName, Property> values = new HashMap<>();

  public PropertyCache(Atoms atoms, Window window) {
    this.atoms = atoms;
    this.window = window;
  }

  public void set(AtomName name, Property value) {
    if (!value.equals(values.getOrDefault(name, Property.UNSET))) {
      values.put(name, value);
      atoms.set(window, name, value);
    }
  }

  public void clear() {
    List.copyOf(values.keySet()).forEach(name -> set(name, Property.UNSET));
  }
}
