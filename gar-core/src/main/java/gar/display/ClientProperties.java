package gar.display;

import gar.layout.Look;
import gar.layout.Trim;
import gar.model.Flag;
import gar.model.Lists;
import gar.x11.Atoms;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.Window;
import gar.x11.WmHints;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The properties that gar keeps on a client. Clients answer each change, so none is sent twice. */
final class ClientProperties {
  private static final int WITHDRAWN = 0;
  private static final int NORMAL = 1;
  static final int ICONIC = 3;

  /** A compositor looks for these on the top-level window, which is the frame. */
  private static final List<Name> FOR_COMPOSITOR =
      List.of(Name._NET_WM_WINDOW_OPACITY, Name._NET_WM_BYPASS_COMPOSITOR);

  private final Atoms atoms;
  private final Profile profile;
  private final Published onClient;
  private final Published onFrame;
  private @Nullable Look last;

  ClientProperties(Atoms atoms, Profile profile, Window frame) {
    this.atoms = atoms;
    this.profile = profile;
    this.onClient = new Published(atoms, profile.window);
    this.onFrame = new Published(atoms, frame);
  }

  static Property extents(Atoms atoms, Trim trim) {
    return atoms.cardinals(trim.border(), trim.border(), trim.border() + trim.bar(), trim.border());
  }

  void publish(Look look) {
    Look old = last;
    last = look;
    if (old == null || old.visible() != look.visible()) {
      sayState(look.visible() ? NORMAL : ICONIC);
    }
    if (old == null || old.desktop() != look.desktop()) {
      onClient.set(Name._NET_WM_DESKTOP, atoms.cardinals(look.desktop()));
    }
    if (old == null
        || old.trim().border() != look.trim().border()
        || old.trim().bar() != look.trim().bar()) {
      onClient.set(Name._NET_FRAME_EXTENTS, extents(atoms, look.trim()));
    }
    if (look.isDock()) {
      return;
    }
    if (old == null
        || old.flags().bits() != look.flags().bits()
        || old.focused() != look.focused()) {
      onClient.set(Name._NET_WM_STATE, atoms.list(NetState.of(look)));
    }
    if (old == null || old.flags().has(Flag.FLOATING) != look.flags().has(Flag.FLOATING)) {
      onClient.set(
          Name._NET_WM_ALLOWED_ACTIONS,
          atoms.list(
              look.flags().has(Flag.FLOATING) ? NetState.FLOAT_ACTIONS : NetState.TILE_ACTIONS));
    }
    // Urgency is mirrored to the client's own hint, which is the only one that polybar reads.
    if (look.flags().has(Flag.URGENT) != profile.wmHints().urgent()) {
      profile.put(
          Name.WM_HINTS,
          atoms.words(
              Name.WM_HINTS,
              WmHints.withUrgency(
                  profile.words(Name.WM_HINTS, Name.WM_HINTS), look.flags().has(Flag.URGENT))));
      atoms.set(profile.window, Name.WM_HINTS, profile.get(Name.WM_HINTS));
    }
  }

  void passOn() {
    for (Name name : FOR_COMPOSITOR) {
      OptionalInt value = profile.cardinal(name);
      onFrame.set(name, value.isPresent() ? atoms.cardinals(value.getAsInt()) : Property.UNSET);
    }
  }

  /**
   * Repeats the state, for a tile that has asked to be iconic: Wine stops drawing until it hears.
   */
  void repeatState() {
    sayState(last == null || last.visible() ? NORMAL : ICONIC);
  }

  void sayNormal() {
    sayState(NORMAL);
    if (last != null && last.flags().has(Flag.HIDDEN)) {
      onClient.set(
          Name._NET_WM_STATE,
          atoms.list(Lists.filter(NetState.of(last), name -> name != Name._NET_WM_STATE_HIDDEN)));
      onClient.set(
          Name._NET_WM_DESKTOP,
          last.desktop() == Look.EVERYWHERE ? Property.UNSET : atoms.cardinals(last.desktop()));
    }
  }

  /**
   * EWMH has these removed from a window that withdraws. The state comes last: clients wait for it.
   */
  void erase() {
    onClient.clear();
    sayState(WITHDRAWN);
  }

  private void sayState(int state) {
    atoms.set(profile.window, Name.WM_STATE, atoms.words(Name.WM_STATE, state, 0));
  }
}
