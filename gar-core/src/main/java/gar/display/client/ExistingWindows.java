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

/**
 * The windows that were there before gar, from the bottom up.
 *
 * @param toManage those that are in sight, or that another manager left iconic
 * @param overrideRedirect those in sight that no manager may touch
 */
public record ExistingWindows(List<Window> toManage, List<Window> overrideRedirect) {
  public static ExistingWindows find(Connection x, Atoms atoms) {
    Atom wmState = atoms.get(AtomName.WM_STATE);
    List<Window> children = x.ask(new QueryTree(x.root())).get().children();
    List<Cookie<Attributes>> attributes =
        Lists.map(children, child -> x.ask(new GetWindowAttributes(child)));
    List<Cookie<Property>> states =
        Lists.map(children, child -> x.ask(new GetProperty(child, wmState, 1)));
    ExistingWindows existing = new ExistingWindows(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < children.size(); i++) {
      int[] state = states.get(i).reply().orElse(Property.UNSET).words(wmState);
      boolean iconic = state.length > 0 && state[0] == WmProperties.ICONIC;
      Optional<Attributes> found = attributes.get(i).reply();
      if (found.isPresent()
          && (found.get().viewable() || (iconic && !found.get().overrideRedirect()))) {
        (found.get().overrideRedirect() ? existing.overrideRedirect : existing.toManage)
            .add(children.get(i));
      }
    }
    return existing;
  }
}
