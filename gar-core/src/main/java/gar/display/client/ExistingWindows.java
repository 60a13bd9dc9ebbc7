package gar.display.client;

import gar.model.Lists;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the windows that were there before gar. */
public final class ExistingWindows {
  private ExistingWindows() {}

  /** Those that are in sight, or that another manager left iconic, from the bottom up. */
  public static List<Window> find(Connection x, Atoms atoms) {
    Atom wmState = atoms.get(AtomName.WM_STATE);
    List<Window> children = x.ask(new QueryTree(x.root())).get().children();
    List<Cookie<Attributes>> attributes =
        Lists.map(children, child -> x.ask(new GetWindowAttributes(child)));
    List<Cookie<Property>> states =
        Lists.map(children, child -> x.ask(new GetProperty(child, wmState, 1)));
    List<Window> wanted = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      int[] state = states.get(i).reply().orElse(Property.UNSET).words(wmState);
      boolean iconic = state.length > 0 && state[0] == WmProperties.ICONIC;
      Optional<Attributes> found = attributes.get(i).reply();
      if (found.isPresent()
          && !found.get().overrideRedirect()
          && (found.get().viewable() || iconic)) {
        wanted.add(children.get(i));
      }
    }
    return wanted;
  }
}
