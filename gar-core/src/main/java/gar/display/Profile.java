package gar.display;

import gar.catalogue.Direction;
import gar.layout.Look;
import gar.model.Dock;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Hints;
import gar.model.SizeHints;
import gar.model.WindowId;
import gar.model.WindowType;
import gar.x11.Atoms;
import gar.x11.Name;
import gar.x11.NormalHints;
import gar.x11.Property;
import gar.x11.PropertyRequests.GetProperty;
import gar.x11.Window;
import gar.x11.WindowRequests.Geometry;
import gar.x11.WmHints;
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

/**
 * An application's properties on one window, as last read. Any that is malformed counts as unset.
 */
final class Profile {
  /** Read when the window opens, and again whenever they change. */
  static final Set<Name> WATCHED =
      EnumSet.of(
          Name.WM_CLASS,
          Name.WM_NAME,
          Name.WM_HINTS,
          Name.WM_NORMAL_HINTS,
          Name.WM_PROTOCOLS,
          Name.WM_TRANSIENT_FOR,
          Name.WM_WINDOW_ROLE,
          Name._MOTIF_WM_HINTS,
          Name._NET_WM_NAME,
          Name._NET_WM_PID,
          Name._NET_WM_WINDOW_TYPE,
          Name._NET_WM_STRUT,
          Name._NET_WM_STRUT_PARTIAL,
          Name._NET_WM_BYPASS_COMPOSITOR,
          Name._NET_WM_WINDOW_OPACITY);

  /** Read only when it opens. */
  static final Set<Name> INITIAL =
      EnumSet.of(
          Name._NET_WM_STATE,
          Name._NET_WM_DESKTOP,
          Name._NET_WM_USER_TIME,
          Name._NET_STARTUP_ID,
          Name._XEMBED_INFO);

  private static final int TEXT_BYTES = 4096;
  private static final int[] NO_WORDS = {};
  private static final Map<Name, WindowType> TYPES = types();

  final Window window;
  private final Atoms atoms;
  private final Map<Name, Property> properties = new HashMap<>();

  Profile(Window window, Atoms atoms) {
    this.window = window;
    this.atoms = atoms;
  }

  /** One word more than is kept, so that no character is cut in half. */
  GetProperty query(Name name) {
    return new GetProperty(window, atoms.get(name), TEXT_BYTES / 4 + 1);
  }

  Property get(Name name) {
    return properties.getOrDefault(name, Property.UNSET);
  }

  void put(Name name, Property value) {
    if (value.isSet()) {
      properties.put(name, value);
    } else {
      properties.remove(name);
    }
  }

  WindowId id() {
    return new WindowId(window.id());
  }

  Hints hints() {
    String[] names = text(Name.WM_CLASS).split("\0", -1);
    String title = text(Name._NET_WM_NAME);
    int[] parent = words(Name.WM_TRANSIENT_FOR, Name.WINDOW);
    return new Hints(
        title.isEmpty() ? text(Name.WM_NAME) : title,
        names.length > 1 ? names[1] : "",
        names[0],
        text(Name.WM_WINDOW_ROLE),
        type(),
        Math.max(0, cardinal(Name._NET_WM_PID).orElse(0)),
        parent.length == 0 || parent[0] == 0 || parent[0] == window.id()
            ? null
            : new WindowId(parent[0]),
        isDecorated(),
        wmHints().input() || speaks(Name.WM_TAKE_FOCUS),
        sizeHints());
  }

  WmHints wmHints() {
    return WmHints.of(words(Name.WM_HINTS, Name.WM_HINTS));
  }

  boolean speaks(Name protocol) {
    return atoms.names(get(Name.WM_PROTOCOLS)).contains(protocol);
  }

  /** The flags that the window asks to start with. */
  Flags flags() {
    Flags flags = Flags.NONE;
    for (Name state : atoms.names(get(Name._NET_WM_STATE))) {
      Flag flag = NetState.flagOf(state);
      flags = flag == null ? flags : flags.with(flag, true);
    }
    return flags
        .with(Flag.HIDDEN, wmHints().iconic())
        .with(Flag.URGENT, flags.has(Flag.URGENT) || wmHints().urgent())
        .with(
            Flag.STICKY,
            flags.has(Flag.STICKY) || cardinal(Name._NET_WM_DESKTOP).orElse(0) == Look.EVERYWHERE);
  }

  List<Dock.Strut> struts() {
    int[] partial = words(Name._NET_WM_STRUT_PARTIAL, Name.CARDINAL);
    int[] old = words(Name._NET_WM_STRUT, Name.CARDINAL);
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

  OptionalInt cardinal(Name name) {
    int[] words = words(name, Name.CARDINAL);
    return words.length == 0 ? OptionalInt.empty() : OptionalInt.of(words[0]);
  }

  int[] words(Name name, Name type) {
    return get(name).isSet() ? get(name).words(atoms.get(type)) : NO_WORDS;
  }

  /** At most 4 KiB in UTF-8, without the zero that C programs leave at the end. */
  String text(Name name) {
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
    for (Name name : atoms.names(get(Name._NET_WM_WINDOW_TYPE))) {
      WindowType type = TYPES.get(name);
      if (type != null) {
        return type;
      }
    }
    return WindowType.NORMAL;
  }

  /** Motif's hints are flags, functions and decorations; toolkits differ on the property's type. */
  private boolean isDecorated() {
    Property motif = get(Name._MOTIF_WM_HINTS);
    int[] words = motif.words(motif.type());
    int hasDecorations = 1 << 1;
    int allOrTitle = 1 | 1 << 3;
    return words.length < 3 || (words[0] & hasDecorations) == 0 || (words[2] & allOrTitle) != 0;
  }

  private SizeHints sizeHints() {
    if (!get(Name.WM_NORMAL_HINTS).isSet()) {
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
    return NormalHints.of(words(Name.WM_NORMAL_HINTS, Name.WM_SIZE_HINTS));
  }

  private static Map<Name, WindowType> types() {
    Map<Name, WindowType> types = new EnumMap<>(Name.class);
    for (WindowType type : WindowType.values()) {
      types.put(Name.valueOf("_NET_WM_WINDOW_TYPE_" + type.name()), type);
    }
    return Collections.unmodifiableMap(types);
  }
}
