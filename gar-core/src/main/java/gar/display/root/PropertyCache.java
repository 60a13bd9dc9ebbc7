package gar.display.root;

import gar.x11.hints.Atoms;
import gar.x11.hints.NamedAtom;
import gar.x11.protocol.Property;
import gar.x11.protocol.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The properties that gar has set on one window. An unchanged value is not sent again. */
public final class PropertyCache {
  private final Atoms atoms;
  private final Window window;
  private final Map<NamedAtom, Property> values = new HashMap<>();

  public PropertyCache(Atoms atoms, Window window) {
    this.atoms = atoms;
    this.window = window;
  }

  public void set(NamedAtom name, Property value) {
    if (!value.equals(values.getOrDefault(name, Property.UNSET))) {
      values.put(name, value);
      atoms.set(window, name, value);
    }
  }

  public void clear() {
    List.copyOf(values.keySet()).forEach(name -> set(name, Property.UNSET));
  }
}
