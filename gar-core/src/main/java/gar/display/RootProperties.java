package gar.display;

import gar.layout.Look;
import gar.layout.Scene;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Lists;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What EWMH has a manager say on the root window. */
final class RootProperties {
  private final Atoms atoms;
  private final Published root;

  RootProperties(Connection x, Atoms atoms) {
    this.atoms = atoms;
    this.root = new Published(atoms, x.root());
  }

  /** Says that gar is ready. Clients wait for the supporting window, so it comes last. */
  void announce(Window supporting, String i3Socket) {
    List<Name> supported = new ArrayList<>();
    for (Name name : Name.values()) {
      if (name.name().startsWith("_NET_")) {
        supported.add(name);
      }
    }
    Property self = atoms.words(Name.WINDOW, supporting.id());
    atoms.set(supporting, Name._NET_WM_PID, atoms.cardinals((int) ProcessHandle.current().pid()));
    atoms.set(supporting, Name._NET_SUPPORTING_WM_CHECK, self);
    root.set(Name.I3_SOCKET_PATH, i3Socket.isEmpty() ? Property.UNSET : atoms.utf8(i3Socket));
    root.set(Name._NET_SUPPORTED, atoms.list(supported));
    root.set(Name._NET_SUPPORTING_WM_CHECK, self);
  }

  void publish(Scene scene, @Nullable Scene last, boolean restacked) {
    State state = scene.state();
    if (last == null || !sameDesktops(state, last.state())) {
      describeDesktops(state);
    }
    if (last == null || state.byAge() != last.state().byAge()) {
      root.set(Name._NET_CLIENT_LIST, windows(state.byAge()));
    }
    if (last == null || restacked) {
      root.set(
          Name._NET_CLIENT_LIST_STACKING,
          windows(Lists.map(Lists.filter(scene.stack(), look -> !look.isDock()), Look::window)));
    }
    root.set(Name._NET_CURRENT_DESKTOP, atoms.cardinals(state.current().index()));
    Optional<Client> focused = state.focused();
    root.set(
        Name._NET_ACTIVE_WINDOW,
        atoms.words(Name.WINDOW, focused.isPresent() ? focused.get().id().value() : 0));
  }

  void clear() {
    root.clear();
  }

  private static boolean sameDesktops(State one, State other) {
    boolean same =
        one.settings() == other.settings()
            && one.screen() == other.screen()
            && one.workspaces().size() == other.workspaces().size();
    for (int i = 0; same && i < one.workspaces().size(); i++) {
      same = one.workspaces().get(i).home().equals(other.workspaces().get(i).home());
    }
    return same;
  }

  private void describeDesktops(State state) {
    int count = state.workspaces().size();
    StringBuilder names = new StringBuilder();
    int[] viewports = new int[2 * count];
    int[] workAreas = new int[4 * count];
    for (Workspace workspace : state.workspaces()) {
      Rect monitor = state.monitorOf(workspace).area();
      Rect free = WorkArea.of(state, workspace);
      names.append(workspace.name()).append('\0');
      System.arraycopy(
          new int[] {monitor.x(), monitor.y()}, 0, viewports, 2 * workspace.index(), 2);
      System.arraycopy(
          new int[] {free.x(), free.y(), free.width(), free.height()},
          0,
          workAreas,
          4 * workspace.index(),
          4);
    }
    root.set(Name._NET_NUMBER_OF_DESKTOPS, atoms.cardinals(count));
    root.set(Name._NET_DESKTOP_NAMES, atoms.utf8(names.toString()));
    root.set(
        Name._NET_DESKTOP_GEOMETRY,
        atoms.cardinals(state.screen().root().width(), state.screen().root().height()));
    root.set(Name._NET_DESKTOP_VIEWPORT, atoms.cardinals(viewports));
    root.set(Name._NET_WORKAREA, atoms.cardinals(workAreas));
  }

  private Property windows(List<WindowId> windows) {
    int[] ids = new int[windows.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = windows.get(i).value();
    }
    return atoms.words(Name.WINDOW, ids);
  }
}
