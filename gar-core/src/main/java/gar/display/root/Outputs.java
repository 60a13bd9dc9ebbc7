package gar.display.root;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.Screen;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.extension.RandR;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.hints.ResourceDatabase;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetAtomName;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks the server for its size, its monitors and its dpi. */
public final class Outputs {
  private static final int RESOURCE_WORDS = 1 << 18;

  private final Connection x;
  private final Atoms atoms;
  private final boolean hasMonitors;
  private long version;
  private String resourceDatabase = "";
  private List<Rect> xinerama = List.of();

  public Outputs(Connection x, Atoms atoms) {
    this.x = x;
    this.atoms = atoms;
    this.hasMonitors =
        x.has(Extension.RANDR) && x.ask(new RandR.QueryVersion(1, 5)).get().hasMonitors();
    if (hasMonitors) {
      x.send(new RandR.SelectInput(x.root(), RandR.SelectInput.LAYOUT_CHANGES));
    }
  }

  /** Whether an event may mean a change. {@code xrandr --setmonitor} only configures the root. */
  public boolean isChangedBy(Event event) {
    return event instanceof RandR.Changed
        || (event instanceof ConfigureNotify notice && notice.window().equals(x.root()))
        || (event instanceof PropertyNotify notice
            && notice.window().equals(x.root())
            && notice.atom().equals(atoms.get(AtomName.RESOURCE_MANAGER)));
  }

  /** The screen at the start. With no output yet, the whole root counts as one. */
  public Screen first() {
    Screen screen = read();
    return screen.monitors().isEmpty()
        ? new Screen(screen.root(), screen.scale(), whole(screen.root()), List.of())
        : screen;
  }

  /** Gives a number that changes whenever an output may have been plugged or unplugged. */
  public long version() {
    return version;
  }

  /** The screen as it is now. It may have no monitor. */
  public Screen read() {
    version++;
    Cookie<Geometry> size = x.ask(new GetGeometry(x.root()));
    Cookie<Property> resources =
        x.ask(new GetProperty(x.root(), atoms.get(AtomName.RESOURCE_MANAGER), RESOURCE_WORDS));
    List<Monitor> monitors = hasMonitors ? monitors() : List.of();
    Rect root = new Rect(0, 0, size.get().width(), size.get().height());
    resourceDatabase = atoms.text(resources.get());
    return new Screen(
        root, scale(resourceDatabase), hasMonitors ? monitors : whole(root), List.of());
  }

  /** The text of the root's resource database, as last read. */
  public String resources() {
    return resourceDatabase;
  }

  /**
   * The area between the top, bottom, left and right edges of four monitors, by their Xinerama
   * indices.
   */
  public Optional<Rect> span(int[] indices) {
    if (indices.length < 4
        || IntStream.of(indices)
            .limit(4)
            .anyMatch(index -> index < 0 || index >= xinerama.size())) {
      return Optional.empty();
    }
    int top = xinerama.get(indices[0]).y();
    int left = xinerama.get(indices[2]).x();
    Rect span =
        new Rect(
            left,
            top,
            xinerama.get(indices[3]).right() - left,
            xinerama.get(indices[1]).bottom() - top);
    return Optional.of(span).filter(area -> area.width() > 0 && area.height() > 0);
  }

  /** A monitor that the user has defined hides the automatic one beneath it. */
  private List<Monitor> monitors() {
    List<RandR.MonitorInfo> all =
        Lists.filter(
            x.ask(new RandR.GetMonitors(x.root(), true)).get(), info -> area(info).area() > 0);
    xinerama = Lists.map(all, Outputs::area);
    List<RandR.MonitorInfo> defined = Lists.filter(all, info -> !info.automatic());
    List<RandR.MonitorInfo> kept =
        Lists.filter(
            all, info -> !info.automatic() || covered(area(info), defined) < area(info).area());
    List<Cookie<String>> names = Lists.map(kept, info -> x.ask(new GetAtomName(info.name())));
    List<Monitor> monitors = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      monitors.add(
          new Monitor(
              List.of(names.get(i).reply().orElse("monitor-" + i)),
              kept.get(i).primary(),
              area(kept.get(i))));
    }
    return monitors;
  }

  private static long covered(Rect area, List<RandR.MonitorInfo> by) {
    long covered = 0;
    for (RandR.MonitorInfo info : by) {
      covered += area.intersection(area(info)).area();
    }
    return covered;
  }

  private static Rect area(RandR.MonitorInfo info) {
    return new Rect(info.x(), info.y(), info.width(), info.height());
  }

  private static List<Monitor> whole(Rect root) {
    return List.of(new Monitor(List.of("default"), true, root));
  }

  private static double scale(String resources) {
    try {
      double dpi = Double.parseDouble(ResourceDatabase.find(resources, "Xft.dpi").orElse("96"));
      return dpi >= 48 && dpi <= 960 ? dpi / 96 : 1;
    } catch (NumberFormatException e) {
      return 1;
    }
  }
}
