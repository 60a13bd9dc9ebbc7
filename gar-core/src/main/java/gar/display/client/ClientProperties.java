package gar.display.client;

import gar.api.Direction;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Decoration;
import gar.model.Dock;
import gar.model.Hints;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.ui.Icon;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.hints.NormalHints;
import gar.x11.hints.WmHints;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A window's properties as last read. One that is malformed counts as unset. */
public final class ClientProperties {
  /** The properties that are read when a window opens, and again whenever they change. */
  static final Set<AtomName> WATCHED =
      Collections.unmodifiableSet(
          EnumSet.of(
              AtomName.WM_CLASS,
              AtomName.WM_NAME,
              AtomName.WM_HINTS,
              AtomName.WM_NORMAL_HINTS,
              AtomName.WM_PROTOCOLS,
              AtomName.WM_TRANSIENT_FOR,
              AtomName.WM_WINDOW_ROLE,
              AtomName._MOTIF_WM_HINTS,
              AtomName._NET_WM_FULLSCREEN_MONITORS,
              AtomName._NET_WM_NAME,
              AtomName._NET_WM_PID,
              AtomName._NET_WM_WINDOW_TYPE,
              AtomName._NET_WM_STRUT,
              AtomName._NET_WM_STRUT_PARTIAL,
              AtomName._NET_WM_BYPASS_COMPOSITOR,
              AtomName._NET_WM_WINDOW_OPACITY));

  /** The properties that are read only when a window opens. */
  static final Set<AtomName> INITIAL =
      Collections.unmodifiableSet(
          EnumSet.of(
              AtomName.WM_CLIENT_MACHINE,
              AtomName._NET_WM_STATE,
              AtomName._NET_WM_DESKTOP,
              AtomName._NET_WM_USER_TIME,
              AtomName._NET_STARTUP_ID,
              AtomName._XEMBED_INFO));

  private static final int TEXT_BYTES = 4096;
  private static final int[] NO_WORDS = {};
  private static final Map<AtomName, WindowType> TYPES = types();

  final Window window;
  private final Atoms atoms;
  private final ManagedScreen screen;
  private final Map<AtomName, Property> values = new HashMap<>();

  /** Whether it was offered the focus, and has not taken it since. */
  boolean ignoresFocusOffers;

  /**
   * Whether gar has set the urgency bit in WM_HINTS. The application does not know of the bit then,
   * and means nothing by writing its hints without it.
   */
  boolean urgencyIsMirrored;

  @Nullable Icon icon;
  Rect firstGeometry = new Rect(0, 0, 1, 1);

  /** Whether a title has needed its icon. */
  boolean showsIcon;

  ClientProperties(Window window, ManagedScreen screen) {
    this.window = window;
    this.screen = screen;
    this.atoms = screen.atoms();
  }

  /** One word more than is kept, so that no character is cut in half. */
  GetProperty query(AtomName name) {
    return new GetProperty(window, atoms.get(name), TEXT_BYTES / 4 + 1);
  }

  Property get(AtomName name) {
    return values.getOrDefault(name, Property.UNSET);
  }

  void put(AtomName name, Property value) {
    if (value.isSet()) {
      values.put(name, value);
    } else {
      values.remove(name);
    }
  }

  WindowId id() {
    return new WindowId(window.id());
  }

  public Hints hints() {
    String[] names = text(AtomName.WM_CLASS).split("\0", -1);
    String title = text(AtomName._NET_WM_NAME);
    WmHints wmHints = wmHints();
    return new Hints(
        title.isEmpty() ? text(AtomName.WM_NAME) : title,
        names.length > 1 ? names[1] : "",
        names[0],
        text(AtomName.WM_WINDOW_ROLE),
        type(),
        get(AtomName._NET_WM_WINDOW_TYPE).isSet(),
        Math.max(0, cardinal(AtomName._NET_WM_PID).orElse(0)),
        parent(),
        wmHints.group() == 0 ? null : new WindowId(wmHints.group()),
        decoration(),
        wmHints.input() || (supports(AtomName.WM_TAKE_FOCUS) && !ignoresFocusOffers),
        atoms
            .names(get(AtomName._NET_WM_WINDOW_TYPE))
            .contains(AtomName._KDE_NET_WM_WINDOW_TYPE_OVERRIDE),
        sizeHints(),
        struts(),
        screen
            .outputs()
            .span(words(AtomName._NET_WM_FULLSCREEN_MONITORS, AtomName.CARDINAL))
            .orElse(null),
        icon,
        text(AtomName.WM_CLIENT_MACHINE),
        firstGeometry);
  }

  WmHints wmHints() {
    return WmHints.of(words(AtomName.WM_HINTS, AtomName.WM_HINTS));
  }

  boolean supports(AtomName protocol) {
    return atoms.names(get(AtomName.WM_PROTOCOLS)).contains(protocol);
  }

  /** The states that the window asks to start with. */
  WindowStates states() {
    WindowStates flags = WindowStates.NONE;
    for (AtomName state : atoms.names(get(AtomName._NET_WM_STATE))) {
      WindowState flag = NetState.flagOf(state);
      flags = flag == null ? flags : flags.with(flag, true);
    }
    return flags
        .with(WindowState.HIDDEN, wmHints().iconic())
        .with(WindowState.URGENT, flags.has(WindowState.URGENT) || wmHints().urgent())
        .with(
            WindowState.STICKY,
            flags.has(WindowState.STICKY)
                || cardinal(AtomName._NET_WM_DESKTOP).orElse(0) == WindowScene.ALL_DESKTOPS);
  }

  List<Dock.Strut> struts() {
    if (!get(AtomName._NET_WM_STRUT_PARTIAL).isSet() && !get(AtomName._NET_WM_STRUT).isSet()) {
      return List.of();
    }
    int[] partial = words(AtomName._NET_WM_STRUT_PARTIAL, AtomName.CARDINAL);
    int[] old = words(AtomName._NET_WM_STRUT, AtomName.CARDINAL);
    int[] words =
        partial.length >= 12
            ? partial
            : Arrays.copyOf(old.length >= 4 ? Arrays.copyOf(old, 4) : NO_WORDS, 12);
    List<Dock.Strut> struts = new ArrayList<>();
    for (Direction side : Direction.values()) { // Left, right, top, bottom, as in the property.
      int at = side.ordinal();
      if (words[at] > 0 && words[at] <= Short.MAX_VALUE) {
        struts.add(new Dock.Strut(side, words[at], words[4 + 2 * at], words[5 + 2 * at]));
      }
    }
    return struts;
  }

  OptionalInt cardinal(AtomName name) {
    int[] words = words(name, AtomName.CARDINAL);
    return words.length == 0 ? OptionalInt.empty() : OptionalInt.of(words[0]);
  }

  int[] words(AtomName name, AtomName type) {
    return get(name).isSet() ? get(name).words(atoms.get(type)) : NO_WORDS;
  }

  /** At most 4 KiB in UTF-8, without the zero that C programs leave at the end. */
  String text(AtomName name) {
    String text = atoms.text(get(name));
    int end = 0;
    for (int bytes = 0; end < text.length(); ) {
      int c = text.codePointAt(end);
      bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      if (bytes > TEXT_BYTES) {
        break;
      }
      end += Character.charCount(c);
    }
    while (end > 0 && text.charAt(end - 1) == 0) {
      end--;
    }
    return text.substring(0, end);
  }

  WindowType type() {
    for (AtomName name : atoms.names(get(AtomName._NET_WM_WINDOW_TYPE))) {
      WindowType type = TYPES.get(name);
      if (type != null) {
        return type;
      }
    }
    return WindowType.NORMAL;
  }

  /** Motif's hints are flags, functions and decorations; toolkits differ on the property's type. */
  private Decoration decoration() {
    Property motif = get(AtomName._MOTIF_WM_HINTS);
    int[] words = motif.words(motif.type());
    int hasDecorations = 1 << 1;
    int allOrTitle = 1 | 1 << 3;
    int border = 1 << 1;
    if (words.length < 3 || (words[0] & hasDecorations) == 0 || (words[2] & allOrTitle) != 0) {
      return Decoration.FULL;
    }
    return (words[2] & border) != 0 ? Decoration.BORDER : Decoration.NONE;
  }

  private SizeHints sizeHints() {
    if (!get(AtomName.WM_NORMAL_HINTS).isSet()) {
      return SizeHints.NONE;
    }
    NormalHints hints = normalHints();
    return new SizeHints(
        new SizeHints.Span(
            hints.minimum().width(),
            hints.maximum().width(),
            hints.increment().width(),
            hints.base().width()),
        new SizeHints.Span(
            hints.minimum().height(),
            hints.maximum().height(),
            hints.increment().height(),
            hints.base().height()),
        hints.minAspect(),
        hints.maxAspect(),
        hints.gravity());
  }

  /** Toolkits claim the position 0,0 for windows that they never placed. */
  boolean choosesPosition(Geometry geometry) {
    return normalHints().userPosition()
        || (normalHints().programPosition() && (geometry.x() != 0 || geometry.y() != 0));
  }

  private NormalHints normalHints() {
    return NormalHints.of(words(AtomName.WM_NORMAL_HINTS, AtomName.WM_SIZE_HINTS));
  }

  private static Map<AtomName, WindowType> types() {
    Map<AtomName, WindowType> types = new EnumMap<>(AtomName.class);
    for (WindowType type : WindowType.values()) {
      types.put(AtomName.valueOf("_NET_WM_WINDOW_TYPE_" + type.name()), type);
    }
    return Collections.unmodifiableMap(types);
  }

  /**
   * A dialog that is transient for None is taken as transient for the root, and so for its group.
   */
  private @Nullable WindowId parent() {
    int[] parent = words(AtomName.WM_TRANSIENT_FOR, AtomName.WINDOW);
    if (parent.length == 0
        || parent[0] == window.id()
        || (parent[0] == 0 && type() == WindowType.NORMAL)) {
      return null;
    }
    return new WindowId(parent[0] == 0 ? screen.x().root().id() : parent[0]);
  }
}
