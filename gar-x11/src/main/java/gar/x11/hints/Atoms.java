package gar.x11.hints;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.PropertyRequests.DeleteProperty;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One server's atom for each {@link AtomName}, and the properties that are made of them. */
public final class Atoms {
  private final Connection x;
  private final Map<NamedAtom, Atom> atoms = new HashMap<>();
  private final Map<Atom, AtomName> names = new HashMap<>();

  /** Interns every {@link AtomName} and the program's own atoms, in one round trip. */
  public Atoms(Connection x, NamedAtom... own) {
    this.x = x;
    Map<NamedAtom, Cookie<Atom>> asked = new HashMap<>();
    for (NamedAtom[] group : List.of(AtomName.values(), own)) {
      for (NamedAtom name : group) {
        asked.put(name, x.ask(new InternAtom(name.name())));
      }
    }
    asked.forEach((name, atom) -> atoms.put(name, atom.get()));
    for (AtomName name : AtomName.values()) {
      names.put(get(name), name);
    }
  }

  public Atom get(NamedAtom name) {
    return requireNonNull(atoms.get(name));
  }

  public @Nullable AtomName nameOf(Atom atom) {
    return names.get(atom);
  }

  /** The known names in a list of atoms, in its order. */
  public List<AtomName> names(Property property) {
    List<AtomName> known = new ArrayList<>();
    for (int id : property.words(get(AtomName.ATOM))) {
      AtomName name = names.get(new Atom(id));
      if (name != null) {
        known.add(name);
      }
    }
    return known;
  }

  public Property list(Collection<AtomName> list) {
    int[] ids = new int[list.size()];
    int count = 0;
    for (AtomName name : list) {
      ids[count++] = get(name).id();
    }
    return words(AtomName.ATOM, ids);
  }

  public Property words(AtomName type, int... words) {
    return Property.ofWords(get(type), words);
  }

  public Property cardinals(int... values) {
    return words(AtomName.CARDINAL, values);
  }

  public Property utf8(String text) {
    return Property.ofBytes(get(AtomName.UTF8_STRING), text.getBytes(UTF_8));
  }

  /** Decodes text by its property's type. What is not text is empty. */
  public String text(Property property) {
    AtomName type = names.get(property.type());
    byte[] bytes = property.bytes().orElse(new byte[0]);
    if (type == AtomName.UTF8_STRING) {
      return new String(bytes, UTF_8);
    } else if (type == AtomName.STRING) {
      return new String(bytes, ISO_8859_1);
    }
    return type == AtomName.COMPOUND_TEXT ? CompoundText.decode(bytes) : "";
  }

  /** Replaces a window's property, or deletes it if the value is unset. */
  public void set(Window window, NamedAtom name, Property value) {
    x.send(
        value.isSet()
            ? new ChangeProperty(ChangeProperty.REPLACE, window, get(name), value)
            : new DeleteProperty(window, get(name)));
  }
}
