package gar.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gar.x11.PropertyRequests.ChangeProperty;
import gar.x11.PropertyRequests.DeleteProperty;
import gar.x11.PropertyRequests.InternAtom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One server's atom for each {@link Name}, and the properties that are made of them. */
public final class Atoms {
  private final Connection x;
  private final List<Atom> atoms = new ArrayList<>();
  private final Map<Atom, Name> names = new HashMap<>();

  /** Interns every name, in one round trip. */
  public Atoms(Connection x) {
    this.x = x;
    List<Cookie<Atom>> asked = new ArrayList<>();
    for (Name name : Name.values()) {
      asked.add(x.ask(new InternAtom(name.name())));
    }
    for (Name name : Name.values()) {
      atoms.add(asked.get(name.ordinal()).get());
      names.put(get(name), name);
    }
  }

  public Atom get(Name name) {
    return atoms.get(name.ordinal());
  }

  public @Nullable Name nameOf(Atom atom) {
    return names.get(atom);
  }

  /** The known names in a list of atoms, in its order. */
  public List<Name> names(Property property) {
    List<Name> known = new ArrayList<>();
    for (int id : property.words(get(Name.ATOM))) {
      Name name = names.get(new Atom(id));
      if (name != null) {
        known.add(name);
      }
    }
    return known;
  }

  public Property list(Collection<Name> list) {
    int[] ids = new int[list.size()];
    int count = 0;
    for (Name name : list) {
      ids[count++] = get(name).id();
    }
    return words(Name.ATOM, ids);
  }

  public Property words(Name type, int... words) {
    return Property.ofWords(get(type), words);
  }

  public Property cardinals(int... values) {
    return words(Name.CARDINAL, values);
  }

  public Property utf8(String text) {
    return Property.ofBytes(get(Name.UTF8_STRING), text.getBytes(UTF_8));
  }

  /** Decodes text by its property's type. What is not text is empty. */
  public String text(Property property) {
    Name type = names.get(property.type());
    if (type == Name.UTF8_STRING) {
      return new String(property.bytes(), UTF_8);
    } else if (type == Name.STRING) {
      return new String(property.bytes(), ISO_8859_1);
    }
    return type == Name.COMPOUND_TEXT ? CompoundText.decode(property.bytes()) : "";
  }

  /** Replaces a window's property, or deletes it if the value is unset. */
  public void set(Window window, Name name, Property value) {
    x.send(
        value.isSet()
            ? new ChangeProperty(ChangeProperty.REPLACE, window, get(name), value)
            : new DeleteProperty(window, get(name)));
  }
}
