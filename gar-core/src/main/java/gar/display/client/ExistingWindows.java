package gar.display.client;

import gar.collect.Lists;
import gar.display.root.ManagedScreen;
import gar.model.Monitor;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The windows that were there before gar, from the bottom up.
 *
 * @param retained those in the frames of an earlier gar
 * @param toManage those on the root that are in sight, or that another manager left iconic
 * @param overrideRedirect those in sight that no manager may touch
 */
record ExistingWindows(
    RetainedFrames retained, List<Window> toManage, List<Window> overrideRedirect) {
  /** It selects {@code frameEvents} on each frame. */
  static ExistingWindows find(ManagedScreen screen, int frameEvents) {
    Connection x = screen.x();
    Atoms atoms = screen.atoms();
    List<Window> children =
        Lists.filter(
            x.ask(new QueryTree(x.root())).get().children(),
            child -> !screen.pool().creator.owns(child));
    List<Cookie<Attributes>> attributes =
        Lists.map(children, child -> x.ask(new GetWindowAttributes(child)));
    List<Cookie<Property>> states =
        Lists.map(
            children, child -> x.ask(new GetProperty(child, atoms.get(AtomName.WM_STATE), 1)));
    ExistingWindows existing =
        new ExistingWindows(
            RetainedFrames.find(x, atoms, children, frameEvents),
            new ArrayList<>(),
            new ArrayList<>());
    List<Integer> gars =
        Lists.map(existing.retained.owners(), owner -> x.clientOf(owner.ceiling()));
    for (int i = 0; i < children.size(); i++) {
      Attributes found = attributes.get(i).reply().orElse(null);
      if (found != null
          && !gars.contains(x.clientOf(children.get(i)))
          && (found.viewable()
              || (WmProperties.isIconic(atoms, states.get(i)) && !found.overrideRedirect()))) {
        (found.overrideRedirect() ? existing.overrideRedirect : existing.toManage)
            .add(children.get(i));
      }
    }
    return existing;
  }

  /**
   * Whether the last gar left in the middle of the login, so that windows on the root have only
   * just opened.
   */
  boolean followsAGar() {
    return !retained.owners().isEmpty();
  }

  /**
   * Lowers the ceiling to the last gar's, else to the highest window, else under what may be a
   * screen locker.
   */
  void placeCeiling(ManagedScreen screen, List<Monitor> monitors) {
    Connection x = screen.x();
    Window ceiling = screen.pool().ceiling;
    if (followsAGar()) {
      x.send(
          ConfigureWindow.stack(
              ceiling, ConfigureWindow.BELOW, retained.owners().get(0).ceiling()));
    } else if (!toManage.isEmpty()) {
      x.send(
          ConfigureWindow.stack(ceiling, ConfigureWindow.ABOVE, toManage.get(toManage.size() - 1)));
    } else {
      Predicate<Geometry> fillsAMonitor =
          size ->
              monitors.stream()
                  .anyMatch(
                      monitor ->
                          size.width() >= monitor.area().width()
                              && size.height() >= monitor.area().height());
      overrideRedirect.stream()
          .filter(
              window -> x.ask(new GetGeometry(window)).reply().filter(fillsAMonitor).isPresent())
          .findFirst()
          .ifPresent(
              locker -> x.send(ConfigureWindow.stack(ceiling, ConfigureWindow.BELOW, locker)));
    }
  }
}
