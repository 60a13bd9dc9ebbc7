package gar.display.client;

import gar.api.Direction;
import gar.display.root.GarAtom;
import gar.display.root.PropertyCache;
import gar.model.WindowState;
import gar.placement.FrameExtents;
import gar.scene.WindowScene;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.hints.WmHints;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The properties that gar keeps on a client. Clients answer each change, so none is sent twice. */
public final class WmProperties {
  static final int WITHDRAWN = 0;
  private static final int NORMAL = 1;
  public static final int ICONIC = 3;

  /** A compositor looks for these on the top-level window, which is the frame. */
  private static final List<AtomName> FOR_COMPOSITOR =
      List.of(AtomName._NET_WM_WINDOW_OPACITY, AtomName._NET_WM_BYPASS_COMPOSITOR);

  private final Atoms atoms;
  private final ClientProperties properties;
  private final PropertyCache onClient;
  private final PropertyCache onFrame;
  private @Nullable WindowScene last;

  WmProperties(Atoms atoms, ClientProperties properties, Window frame) {
    this.atoms = atoms;
    this.properties = properties;
    this.onClient = new PropertyCache(atoms, properties.window);
    this.onFrame = new PropertyCache(atoms, frame);
  }

  public static Property extents(Atoms atoms, FrameExtents extents) {
    return atoms.cardinals(
        extents.at(Direction.LEFT),
        extents.at(Direction.RIGHT),
        extents.at(Direction.UP),
        extents.at(Direction.DOWN));
  }

  void publish(WindowScene scene) {
    WindowScene old = last;
    last = scene;
    if (old == null || old.mapped() != scene.mapped()) {
      setWmState(scene.mapped() ? NORMAL : ICONIC);
    }
    if (old == null || old.desktop() != scene.desktop()) {
      onClient.set(AtomName._NET_WM_DESKTOP, atoms.cardinals(scene.desktop()));
    }
    if (old == null || !old.extents().equals(scene.extents())) {
      onClient.set(AtomName._NET_FRAME_EXTENTS, extents(atoms, scene.extents()));
    }
    if (scene.isDock()) {
      return;
    }
    if (old == null
        || old.states().bits() != scene.states().bits()
        || old.focused() != scene.focused()) {
      onClient.set(AtomName._NET_WM_STATE, atoms.list(NetState.of(scene)));
    }
    if (old == null || old.is(WindowState.FLOATING) != scene.is(WindowState.FLOATING)) {
      onClient.set(
          AtomName._NET_WM_ALLOWED_ACTIONS,
          atoms.list(
              scene.is(WindowState.FLOATING) ? NetState.FLOAT_ACTIONS : NetState.TILE_ACTIONS));
      // Configs for picom tell floats from tiles by this property of i3's.
      onClient.set(
          GarAtom.I3_FLOATING_WINDOW,
          scene.is(WindowState.FLOATING) ? atoms.cardinals(1) : Property.UNSET);
    }
    if (old == null || !Objects.equals(old.visibleName(), scene.visibleName())) {
      onClient.set(
          AtomName._NET_WM_VISIBLE_NAME,
          scene.visibleName() == null ? Property.UNSET : atoms.utf8(scene.visibleName()));
    }
    properties.urgencyIsMirrored &= scene.is(WindowState.URGENT);
    // Urgency is mirrored to the client's own hint, which is the only one that polybar reads.
    if (scene.is(WindowState.URGENT) != properties.wmHints().urgent()) {
      int[] hints = properties.words(AtomName.WM_HINTS, AtomName.WM_HINTS);
      int[] changed = WmHints.withUrgency(hints, scene.is(WindowState.URGENT));
      properties.put(AtomName.WM_HINTS, atoms.words(AtomName.WM_HINTS, changed));
      atoms.set(properties.window, AtomName.WM_HINTS, properties.get(AtomName.WM_HINTS));
      properties.urgencyIsMirrored = scene.is(WindowState.URGENT);
    }
  }

  void copyToFrame() {
    for (AtomName name : FOR_COMPOSITOR) {
      OptionalInt value = properties.cardinal(name);
      onFrame.set(name, value.isPresent() ? atoms.cardinals(value.getAsInt()) : Property.UNSET);
    }
  }

  /** Repeats WM_STATE after a refused iconify, since Wine stops drawing until it comes. */
  public void repeatWmState() {
    setWmState(last == null || last.mapped() ? NORMAL : ICONIC);
  }

  /**
   * Repeats _NET_WM_STATE after a refused request, so that the application does not believe in it.
   */
  public void repeatNetState() {
    if (last != null) {
      atoms.set(properties.window, AtomName._NET_WM_STATE, atoms.list(NetState.of(last)));
    }
  }

  static boolean isIconic(Atoms atoms, Cookie<Property> wmState) {
    int[] state = wmState.reply().orElse(Property.UNSET).words(atoms.get(AtomName.WM_STATE));
    return state.length > 0 && state[0] == ICONIC;
  }

  /**
   * Takes back what would make the next manager hide a window, or show a scratchpad's on every
   * workspace.
   */
  static void unhide(Connection x, Atoms atoms, Window client) {
    Cookie<Property> desktop =
        x.ask(new GetProperty(client, atoms.get(AtomName._NET_WM_DESKTOP), 1));
    List<AtomName> states =
        atoms.names(
            x.ask(
                    new GetProperty(
                        client, atoms.get(AtomName._NET_WM_STATE), AtomName.values().length))
                .reply()
                .orElse(Property.UNSET));
    setWmState(atoms, client, NORMAL);
    if (states.remove(AtomName._NET_WM_STATE_HIDDEN)) {
      atoms.set(client, AtomName._NET_WM_STATE, atoms.list(states));
      if (desktop.reply().equals(Optional.of(atoms.cardinals(WindowScene.ALL_DESKTOPS)))) {
        atoms.set(client, AtomName._NET_WM_DESKTOP, Property.UNSET);
      }
    }
  }

  /** Removes the properties of a withdrawn window. Clients wait for WM_STATE, so it is last. */
  void erase() {
    onClient.clear();
    setWmState(WITHDRAWN);
  }

  static void setWmState(Atoms atoms, Window client, int state) {
    atoms.set(client, AtomName.WM_STATE, atoms.words(AtomName.WM_STATE, state, 0));
  }

  private void setWmState(int state) {
    setWmState(atoms, properties.window, state);
  }

  /** Notes on the frame the border that its client had, for whichever gar takes the frame apart. */
  void keepBorder(int width) {
    onFrame.set(GarAtom._GAR_BORDER, width > 0 ? atoms.cardinals(width) : Property.UNSET);
  }
}
