package gar.model;

import gar.api.CommandException;
import gar.api.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Everything that gar knows of windows, workspaces and monitors.
 *
 * @param visited every workspace's index, the focused one first and then by last visit
 * @param byAge every window, oldest first
 */
public record State(
    Settings settings,
    Screen screen,
    List<Workspace> workspaces,
    List<Integer> visited,
    List<WindowId> byAge,
    WindowLinks links,
    History history,
    InputState input) {

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  /** The focused workspace. */
  public Workspace current() {
    return workspaces.get(visited.get(0));
  }

  public Workspace workspace(int index) {
    return workspaces.get(index);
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
    return Lists.filter(workspaces, workspace -> isOn(workspace, monitor));
  }

  public Workspace shownOn(Monitor monitor) {
    for (int index : visited) {
      if (isOn(workspaces.get(index), monitor)) {
        return workspaces.get(index);
      }
    }
    throw new IllegalStateException(monitor.name() + " has no workspace");
  }

  public boolean isShown(Workspace workspace) {
    return shownOn(monitorOf(workspace)).index() == workspace.index();
  }

  public Optional<Client> find(WindowId window) {
    for (Workspace workspace : workspaces) {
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
    for (Workspace workspace : workspaces) {
      if (workspace.positionOf(window) >= 0) {
        return workspace;
      }
    }
    throw unknown(window);
  }

  /** Every window, workspace by workspace. */
  public List<Client> clients() {
    List<Client> all = new ArrayList<>(byAge.size());
    for (Workspace workspace : workspaces) {
      all.addAll(workspace.clients());
    }
    return all;
  }

  /** With a window changed in a way that leaves it in or out of the tree, as it was. */
  public State with(Client client) {
    return with(workspaceOf(client.id()).with(client));
  }

  public State with(Workspace workspace) {
    return workspace == workspaces.get(workspace.index())
        ? this
        : withWorkspaces(Lists.withAt(workspaces, workspace.index(), workspace), visited);
  }

  public State with(Settings other) {
    return new State(other, screen, workspaces, visited, byAge, links, history, input);
  }

  public State with(Screen other) {
    return new State(settings, other, workspaces, visited, byAge, links, history, input);
  }

  public State with(WindowLinks other) {
    return new State(settings, screen, workspaces, visited, byAge, other, history, input);
  }

  public State with(History other) {
    return new State(settings, screen, workspaces, visited, byAge, links, other, input);
  }

  public State with(InputState other) {
    return new State(settings, screen, workspaces, visited, byAge, links, history, other);
  }

  public State withWorkspaces(List<Workspace> others, List<Integer> order) {
    return new State(settings, screen, others, order, byAge, links, history, input);
  }

  public State withByAge(List<WindowId> other) {
    return new State(settings, screen, workspaces, visited, other, links, history, input);
  }

  /** With the focus on a workspace, and so on its monitor. */
  public State visiting(int index) {
    return visited.get(0) == index
        ? this
        : withWorkspaces(workspaces, Lists.withFirst(visited, index));
  }

  private static CommandException unknown(WindowId window) {
    return new CommandException("Unknown window: " + window + " (get_windows lists them)");
  }

  /** With another tree on the workspace of a window. */
  public State withTreeOf(WindowId window, Tree tree) {
    return with(workspaceOf(window).withTree(tree));
  }
}
