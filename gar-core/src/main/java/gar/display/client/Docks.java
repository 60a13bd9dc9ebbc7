package gar.display.client;

import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.Screen;
import java.util.Set;

/** Describes a dock from its window's properties. */
public final class Docks {
  private static final Set<String> OF_I3 = Set.of("i3bar", "i3-nagbar");

  private Docks() {}

  /**
   * i3's own docks leave their place to the manager. Those of other programs lie where they ask to.
   */
  public static Dock of(ClientProperties properties, Dock.Kind kind, Rect asked, Screen screen) {
    Dock dock = new Dock(properties.id(), kind, asked, properties.struts());
    return OF_I3.contains(properties.hints().className())
        ? dock.atItsEdge(screen.monitorAt(asked).area(), screen.root())
        : dock;
  }
}
