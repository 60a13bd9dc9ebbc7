package gar.display.root;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.WorkArea;
import gar.scene.Scene;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.hints.NamedAtom;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Property;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What EWMH has a manager say on the root window. */
public final class RootProperties {
  private static final List<NamedAtom> PUBLISHED =
      List.of(
          GarAtom.I3_SOCKET_PATH,
          AtomName._NET_SUPPORTED,
          AtomName._NET_SUPPORTING_WM_CHECK,
          AtomName._NET_CLIENT_LIST,
          AtomName._NET_CLIENT_LIST_STACKING,
          AtomName._NET_CURRENT_DESKTOP,
          AtomName._NET_ACTIVE_WINDOW,
          AtomName._NET_NUMBER_OF_DESKTOPS,
          AtomName._NET_DESKTOP_NAMES,
          AtomName._NET_DESKTOP_GEOMETRY,
          AtomName._NET_DESKTOP_VIEWPORT,
          AtomName._NET_WORKAREA);

  private final Atoms atoms;
  private final PropertyCache root;

  private final Window supporting;
  private final int pid = (int) ProcessHandle.current().pid();

  public RootProperties(ManagedScreen screen) {
    atoms = screen.atoms();
    root = new PropertyCache(atoms, screen.x().root());
    supporting = screen.selection().window;
  }

  /** Says that gar is ready. Clients wait for the supporting window, so it comes last. */
  public void announce(String i3Socket) {
    List<AtomName> supported = new ArrayList<>();
    for (AtomName name : AtomName.values()) {
      if (name.name().startsWith("_NET_")) {
        supported.add(name);
      }
    }
    Property self = atoms.words(AtomName.WINDOW, supporting.id());
    atoms.set(supporting, AtomName._NET_WM_PID, atoms.cardinals(pid));
    atoms.set(supporting, AtomName._NET_SUPPORTING_WM_CHECK, self);
    root.set(GarAtom.I3_SOCKET_PATH, i3Socket.isEmpty() ? Property.UNSET : atoms.utf8(i3Socket));
    root.set(AtomName._NET_SUPPORTED, atoms.list(supported));
    root.set(AtomName._NET_SUPPORTING_WM_CHECK, self);
  }

  public void publish(Scene scene, @Nullable Scene last, boolean restacked) {
    State state = scene.state();
    if (last == null || !sameDesktops(state, last.state())) {
      describeDesktops(state);
    }
    if (last == null || state.byAge() != last.state().byAge()) {
      root.set(AtomName._NET_CLIENT_LIST, windows(state.byAge()));
    }
    if (last == null || restacked) {
      root.set(
          AtomName._NET_CLIENT_LIST_STACKING,
          windows(
              Lists.map(
                  Lists.filter(scene.windows(), each -> !each.isDock()), WindowScene::window)));
    }
    root.set(AtomName._NET_CURRENT_DESKTOP, atoms.cardinals(state.indexOf(state.current())));
    Optional<Client> focused = state.keyboardOwner();
    root.set(
        AtomName._NET_ACTIVE_WINDOW,
        atoms.words(AtomName.WINDOW, focused.isPresent() ? focused.get().id().value() : 0));
  }

  /** Says that the screen has no manager, and lets the keys follow the pointer. */
  public static void clear(Connection x, Atoms atoms) {
    PUBLISHED.forEach(name -> atoms.set(x.root(), name, Property.UNSET));
    x.send(
        new SetInputFocus(SetInputFocus.PARENT, SetInputFocus.POINTER_ROOT, Request.CURRENT_TIME));
  }

  private static boolean sameDesktops(State one, State other) {
    boolean same =
        one.settings() == other.settings()
            && one.screen() == other.screen()
            && one.workspaces().size() == other.workspaces().size();
    for (int i = 0; same && i < one.workspaces().size(); i++) {
      Workspace now = one.workspaces().get(i);
      Workspace then = other.workspaces().get(i);
      same =
          now == then
              || (now.preferredOutput().equals(then.preferredOutput())
                  && now.name().equals(then.name())
                  && WorkArea.of(one, now).equals(WorkArea.of(other, then)));
    }
    return same;
  }

  private void describeDesktops(State state) {
    int count = state.workspaces().size();
    StringBuilder names = new StringBuilder();
    IntBuffer viewports = IntBuffer.allocate(2 * count);
    IntBuffer workAreas = IntBuffer.allocate(4 * count);
    for (Workspace workspace : state.workspaces()) {
      Rect monitor = state.monitorOf(workspace).area();
      Rect free = WorkArea.of(state, workspace);
      names.append(workspace.name()).append('\0');
      viewports.put(monitor.x()).put(monitor.y());
      workAreas.put(free.x()).put(free.y()).put(free.width()).put(free.height());
    }
    root.set(AtomName._NET_NUMBER_OF_DESKTOPS, atoms.cardinals(count));
    root.set(AtomName._NET_DESKTOP_NAMES, atoms.utf8(names.toString()));
    root.set(
        AtomName._NET_DESKTOP_GEOMETRY,
        atoms.cardinals(state.screen().root().width(), state.screen().root().height()));
    root.set(AtomName._NET_DESKTOP_VIEWPORT, atoms.cardinals(viewports.array()));
    root.set(AtomName._NET_WORKAREA, atoms.cardinals(workAreas.array()));
  }

  private Property windows(List<WindowId> windows) {
    int[] ids = new int[windows.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = windows.get(i).value();
    }
    return atoms.words(AtomName.WINDOW, ids);
  }
}
