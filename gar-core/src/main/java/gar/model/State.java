package gar.model;

import gar.api.CommandException;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.tree.ContainerId;
import gar.tree.FocusHistory;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Everything that gar knows of windows, workspaces and monitors.
 *
 * @param byAge every window, oldest first
 * @param focusHistory of the windows on all workspaces that have had the focus
 */
public record State(
    Settings settings,
    Screen screen,
    WorkspaceList workspaceList,
    List<WindowId> byAge,
    FocusHistory focusHistory,
    WindowLinks links,
    History history,
    InputState input) {

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  /** A setting as it holds for one workspace. */
  public <T> T get(Setting<T> setting, Workspace workspace) {
    return settings.overrides().isEmpty()
        ? settings.get(setting)
        : settings.get(setting, key -> isCalled(workspace, key));
  }

  /** Says whether a config means this workspace by a number or a name. */
  public boolean isCalled(Workspace workspace, WorkspaceKey key) {
    if (key instanceof WorkspaceKey.Numbered wanted) {
      return workspace.isListed()
          ? wanted.number() == numberOf(workspace)
          : wanted.number() > get(Setting.WORKSPACES).size()
              && wanted.number() == WorkspaceName.numberIn(workspace.name());
    }
    return key.toString().equals(workspace.name())
        || key.toString().equals(workspace.naming().original());
  }

  public List<Workspace> workspaces() {
    return workspaceList.all();
  }

  /** Its place in the list from zero, as EWMH counts. */
  public int indexOf(Workspace workspace) {
    return workspaceList.positionOf(workspace.id());
  }

  /** Its place in the list from one, as users count. */
  public int numberOf(Workspace workspace) {
    return indexOf(workspace) + 1;
  }

  public boolean isCurrent(Workspace workspace) {
    return workspaceList.visits().get(0).id().equals(workspace.id());
  }

  /** The container that {@code focus_parent} has selected. */
  public Optional<Zipper> selected() {
    return input.selected() == InputState.NO_SELECTION
        ? Optional.empty()
        : current().tiling().find(new ContainerId(input.selected()));
  }

  public State selecting(int container) {
    return container == input.selected() ? this : with(input.withSelected(container));
  }

  /** The focused workspace. */
  public Workspace current() {
    return workspace(workspaceList.visits().get(0).id());
  }

  public Workspace workspace(WorkspaceId id) {
    return workspaceList.get(id);
  }

  public List<Monitor> monitors() {
    return screen.monitors();
  }

  public String mode() {
    return input.mode();
  }

  public Optional<Client> focused() {
    return current().focus();
  }

  public boolean hasFocus(WindowId window) {
    Optional<Client> focused = focused();
    return focused.isPresent() && focused.get().id().equals(window);
  }

  public Monitor monitorOf(Workspace workspace) {
    return screen.find(workspace.preferredOutput()).orElse(screen.monitors().get(0));
  }

  public Monitor monitorOf(WindowId window) {
    return monitorOf(workspaceOf(window));
  }

  public boolean isOn(Workspace workspace, Monitor monitor) {
    return monitorOf(workspace).name().equals(monitor.name());
  }

  public List<Workspace> workspacesOn(Monitor monitor) {
    return Lists.filter(workspaces(), workspace -> isOn(workspace, monitor));
  }

  public Workspace shownOn(Monitor monitor) {
    for (WorkspaceRef visit : workspaceList.visits()) {
      Workspace workspace = workspaceList.find(visit.id());
      if (workspace != null && isOn(workspace, monitor)) {
        return workspace;
      }
    }
    throw new IllegalStateException(monitor.name() + " has no workspace");
  }

  public boolean isShown(Workspace workspace) {
    return shownOn(monitorOf(workspace)).is(workspace);
  }

  public Optional<Client> find(WindowId window) {
    for (Workspace workspace : workspaces()) {
      int at = workspace.positionOf(window);
      if (at >= 0) {
        return Optional.of(workspace.clients().get(at));
      }
    }
    return Optional.empty();
  }

  /** A window, or a {@link CommandException}. */
  public Client client(WindowId window) {
    return find(window).orElseThrow(() -> unknown(window));
  }

  /** A window's workspace, or a {@link CommandException}. */
  public Workspace workspaceOf(WindowId window) {
    for (Workspace workspace : workspaces()) {
      if (workspace.positionOf(window) >= 0) {
        return workspace;
      }
    }
    throw unknown(window);
  }

  /** Every window, workspace by workspace. */
  public List<Client> clients() {
    List<Client> all = new ArrayList<>(byAge.size());
    for (Workspace workspace : workspaces()) {
      all.addAll(workspace.clients());
    }
    return all;
  }

  /** With a window changed in a way that leaves it in or out of the tree, as it was. */
  public State with(Client client) {
    return with(workspaceOf(client.id()).with(client));
  }

  public State with(Workspace workspace) {
    return with(workspaceList.with(workspace));
  }

  public State with(Settings other) {
    return new State(other, screen, workspaceList, byAge, focusHistory, links, history, input);
  }

  public State with(Screen other) {
    return new State(settings, other, workspaceList, byAge, focusHistory, links, history, input);
  }

  public State with(WindowLinks other) {
    return new State(settings, screen, workspaceList, byAge, focusHistory, other, history, input);
  }

  public State with(History other) {
    return new State(settings, screen, workspaceList, byAge, focusHistory, links, other, input);
  }

  public State with(InputState other) {
    return new State(settings, screen, workspaceList, byAge, focusHistory, links, history, other);
  }

  public State with(WorkspaceList other) {
    return other == workspaceList
        ? this
        : new State(settings, screen, other, byAge, focusHistory, links, history, input);
  }

  public State with(FocusHistory other) {
    return other == focusHistory
        ? this
        : new State(
            settings, screen, workspaceList, byAge, other.usedOnly(), links, history, input);
  }

  /** Changes a window's place in the order of focus, on its workspace and among all windows. */
  public State withFocusOrder(WindowId window, UnaryOperator<FocusHistory> change) {
    Workspace workspace = workspaceOf(window);
    return with(workspace.with(change.apply(workspace.focusHistory())))
        .with(change.apply(focusHistory));
  }

  /**
   * Finds the window on any workspace that was used last of those that pass a test, or else the
   * first that passes.
   */
  public Optional<Client> lastFocused(Predicate<Client> among) {
    List<Client> found = Lists.filter(clients(), among);
    return focusHistory
        .latest(new HashSet<>(Lists.map(found, Client::id))::contains)
        .map(this::client)
        .or(() -> found.stream().findFirst());
  }

  public State withByAge(List<WindowId> other) {
    return new State(settings, screen, workspaceList, other, focusHistory, links, history, input);
  }

  /** With the focus on a workspace, and so on its monitor. */
  public State visiting(WorkspaceId id) {
    return with(workspaceList.visiting(id));
  }

  private static CommandException unknown(WindowId window) {
    return new CommandException("Unknown window: " + window + " (get_windows lists them)");
  }

  /**
   * Finds the window that should get the keys, which is the focused one unless a selection takes
   * them.
   */
  public Optional<Client> keyboardOwner() {
    return input.selected() != InputState.NO_SELECTION && get(Setting.SELECTION_TAKES_KEYBOARD)
        ? Optional.empty()
        : focused();
  }
}
