package gar.layout.registry;

import gar.collect.Lists;
import gar.layout.Layout;
import gar.layout.bsp.BspLayout;
import gar.layout.custom.CustomLayout;
import gar.layout.grid.GridLayout;
import gar.layout.manual.ManualLayout;
import gar.layout.masterstack.MasterStackLayout;
import gar.layout.monocle.MonocleLayout;
import gar.layout.scrolling.ScrollingLayout;
import java.util.List;

/** The layouts that are built into gar. */
public final class Layouts {
  /**
   * A new layout gets a line here, and then {@code make reference} tells garctl and the manual of
   * it.
   */
  public static final List<Layout> BUILT_IN =
      List.of(
          new BspLayout(), // The first is the default.
          new MasterStackLayout(),
          new GridLayout(),
          new MonocleLayout(),
          new ManualLayout(),
          new ScrollingLayout());

  private Layouts() {}

  /**
   * Gives the built-in layout with a name, or else the config's own, which may not have been added
   * yet.
   */
  public static Layout named(String name) {
    return Lists.first(BUILT_IN, layout -> layout.name().equals(name)).orElseGet(() -> added(name));
  }

  /** Gives the layout that the config adds under a name. */
  public static Layout added(String name) {
    return new CustomLayout(name);
  }

  public static List<String> names() {
    return Lists.map(BUILT_IN, Layout::name);
  }

  /**
   * Says whether a config may not add a layout of this name. Configs from before {@code scrolling}
   * was built in may have one of their own, which then takes its place.
   */
  public static boolean isReserved(String name) {
    return names().contains(name) && !name.equals("scrolling");
  }
}
