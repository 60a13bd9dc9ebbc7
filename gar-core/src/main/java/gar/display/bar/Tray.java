package gar.display.bar;

import gar.bar.Bar;
import gar.bar.BarBlock;
import gar.bar.modules.Modules;
import gar.collect.Lists;
import gar.display.client.Frames;
import gar.display.client.SurfaceWindow;
import gar.display.root.ManagedScreen;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Settings;
import gar.ui.Theme;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.SelectionClear;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.PropertyRequests.SetSelectionOwner;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The freedesktop system tray. gar owns its selection only while the bar that holds it shows, and
 * no other program does.
 */
final class Tray {
  private static final int REQUEST_DOCK = 0;
  private static final int HORIZONTAL = 0;
  private static final int ERROR = 0xe01b24;
  private static final int WARNING = 0xf57900;
  private static final int SUCCESS = 0x33a852;

  private final ManagedScreen screen;
  private final Connection x;
  private final Frames frames;
  private final Logger log;
  private Window bar = Window.NONE;
  private Window owner = Window.NONE;
  private Window rival = Window.NONE;
  private Atom opcode = Atom.NONE;
  private int foreground;
  private int background;
  private @Nullable TrayIcons icons;

  /** The icons that it had when it last closed. Some wait to be taken again, and do not ask. */
  private List<Window> released = List.of();

  Tray(ManagedScreen screen, Frames frames, Logger log) {
    this.log = log;
    this.screen = screen;
    this.x = screen.x();
    this.frames = frames;
  }

  List<BarBlock> blocks() {
    return icons == null ? List.of() : icons.blocks();
  }

  boolean hasIcons() {
    return icons != null && !icons.isEmpty();
  }

  void place(Point barCorner, Map<String, Rect> places) {
    if (icons != null) {
      icons.place(barCorner, places);
    }
  }

  /** Follows the bar's colours. */
  void setLook(Bar look, Settings settings) {
    Theme theme = look.theme(settings);
    int text =
        look.find(Modules.TRAY)
            .map(module -> module.style().foreground())
            .map(own -> own.in(theme))
            .orElse(theme.foreground());
    if (text != foreground || theme.background() != background) {
      foreground = text;
      background = theme.background();
      if (icons != null) {
        announceColors();
        icons.repaint();
      }
    }
  }

  /** Opens the tray in a bar's window, or with none closes it. */
  void moveTo(Window next) {
    if (next.id() != bar.id()) {
      close();
      bar = next;
      open();
    }
  }

  /** Says whether the event was for the tray alone. */
  boolean handle(EventEnvelope envelope) {
    Event event = envelope.event();
    if (event instanceof ClientMessage message
        && icons != null
        && message.type().id() == opcode.id()) {
      if (message.format() == 32 && message.data().get(1) == REQUEST_DOCK) {
        dock(new Window(message.data().get(2)), message.data().get(0));
      }
      return true;
    } else if (envelope.synthetic()) {
      return false;
    } else if ((event instanceof SelectionClear clear && clear.owner().id() == owner.id())
        || (event instanceof DestroyNotify notice && notice.window().id() == rival.id())) {
      close();
      open();
    }
    return icons != null && icons.handle(envelope);
  }

  private void open() {
    Window wanted = bar;
    if (!wanted.isNone()) {
      screen
          .clock()
          .whenKnown(
              time -> {
                if (bar.id() == wanted.id() && owner.isNone()) {
                  claim(time);
                }
              });
    }
  }

  private void claim(int time) {
    Atom selection = atom("_NET_SYSTEM_TRAY_S" + screen.selection().screen);
    rival = x.ask(new GetSelectionOwner(selection)).get();
    if (!rival.isNone()) {
      watchRival();
      return;
    }
    opcode = atom("_NET_SYSTEM_TRAY_OPCODE");
    owner = new Window(x.newId());
    x.send(CreateWindow.offscreen(owner, x.root(), 0));
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            owner,
            atom("_NET_SYSTEM_TRAY_ORIENTATION"),
            screen.atoms().cardinals(HORIZONTAL)));
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            owner,
            atom("_NET_SYSTEM_TRAY_VISUAL"),
            Property.ofWords(atom("VISUALID"), x.setup().visual())));
    announceColors();
    x.send(new SetSelectionOwner(owner, selection, time));
    icons = new TrayIcons(screen, bar, log);
    SurfaceWindow.guestsOf(x, bar).forEach(icon -> dock(icon, time));
    Lists.filter(
            released,
            icon ->
                x.ask(new QueryTree(icon))
                    .reply()
                    .filter(family -> family.parent().equals(x.root()))
                    .isPresent())
        .forEach(icon -> dock(icon, time));
    released = List.of();
    x.send(
        new SendEvent(
            x.root(),
            EventMask.STRUCTURE_NOTIFY,
            ClientMessage.of(
                x.root(), screen.atoms().get(AtomName.MANAGER), time, selection.id(), owner.id())));
  }

  /** GTK draws symbolic icons in these colours, and in black without them. */
  private void announceColors() {
    int[] channels =
        IntStream.of(foreground, ERROR, WARNING, SUCCESS)
            .flatMap(rgb -> IntStream.of(16, 8, 0).map(shift -> (rgb >> shift & 0xFF) * 0x101))
            .toArray();
    x.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            owner,
            atom("_NET_SYSTEM_TRAY_COLORS"),
            screen.atoms().cardinals(channels)));
  }

  /** The end of a managed window is heard of anyway. */
  private void watchRival() {
    if (frames.ofClient(rival) == null) {
      x.setAttribute(
          rival, Attribute.EVENT_MASK, EventMask.STRUCTURE_NOTIFY | EventMask.PROPERTY_CHANGE);
    }
    if (x.ask(new GetWindowAttributes(rival)).reply().isEmpty()) {
      open();
    }
  }

  private void dock(Window icon, int time) {
    boolean isTaken =
        icon.equals(x.root())
            || x.owns(icon)
            || screen.pool().creator.owns(icon)
            || frames.isFrame(icon)
            || frames.ofClient(icon) != null;
    if (icons != null && !isTaken) {
      icons.dock(icon, time);
    }
  }

  private void close() {
    if (icons != null) {
      released = icons.releaseAll();
      x.send(new DestroyWindow(owner));
      x.free(owner);
    }
    icons = null;
    owner = Window.NONE;
    rival = Window.NONE;
  }

  private Atom atom(String name) {
    return x.ask(new InternAtom(name)).get();
  }
}
