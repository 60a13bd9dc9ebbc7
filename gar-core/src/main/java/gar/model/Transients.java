package gar.model;

import gar.collect.Lists;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Dialogs and the windows that they belong to. */
public final class Transients {
  private static final int MAX_DEPTH = 32;

  private Transients() {}

  /**
   * The window that a dialog belongs to: the one that it names, else the last focused main window
   * of its group, as EWMH has it for a dialog that is transient for the root.
   */
  public static Optional<Client> parentOf(Workspace workspace, Client client) {
    WindowId parent = client.hints().parent();
    return parent == null
        ? Optional.empty()
        : workspace
            .find(parent)
            .or(() -> workspace.lastFocused(other -> leadsGroupOf(other, client)));
  }

  /** Finds the window that a client is a dialog of, on any workspace. */
  public static Optional<Client> parentOf(State state, Client client) {
    WindowId parent = client.hints().parent();
    if (parent == null) {
      return Optional.empty();
    }
    return state.find(parent).or(() -> state.lastFocused(other -> leadsGroupOf(other, client)));
  }

  /** A window, its parent, and so on up. A window whose parents go round in a circle has none. */
  public static List<Client> ancestry(Workspace workspace, Client client) {
    List<Client> line = new ArrayList<>();
    for (Client next = client; next != null; next = parentOf(workspace, next).orElse(null)) {
      line.add(next);
      if (line.size() > MAX_DEPTH) {
        return List.of(client);
      }
    }
    return line;
  }

  /** Whether a window belongs to another, directly or through others. */
  public static boolean descendsFrom(Workspace workspace, Client client, WindowId ancestor) {
    return client.hints().parent() != null
        && ancestry(workspace, client).stream().skip(1).anyMatch(up -> up.id().equals(ancestor));
  }

  /** The floats that belong to a window. */
  public static List<Client> of(Workspace workspace, WindowId parent) {
    return Lists.filter(
        workspace.clients(), each -> each.isFloating() && descendsFrom(workspace, each, parent));
  }

  /**
   * The innermost modal dialog that keeps a window from taking input, if it has one in sight. A
   * dialog that is tiled stands for itself.
   */
  public static Optional<Client> modalOf(Workspace workspace, WindowId window) {
    Client innermost = null;
    int deepest = 0;
    for (Client each : workspace.clients()) {
      int depth =
          each.is(WindowState.MODAL) && blocks(workspace, each, window)
              ? ancestry(workspace, each).size()
              : 0;
      if (depth > deepest
          || (depth == deepest && innermost != null && each.raisedAt() > innermost.raisedAt())) {
        innermost = each;
        deepest = depth;
      }
    }
    return Optional.ofNullable(innermost);
  }

  /** The window that a modal dialog stands in front of; for any other window, itself. */
  public static Client blockedBy(Workspace workspace, Client client) {
    if (!client.is(WindowState.MODAL)) {
      return client;
    }
    List<Client> line = ancestry(workspace, client);
    return line.stream()
        .filter(each -> !each.is(WindowState.MODAL) || !each.isFloating())
        .findFirst()
        .orElse(line.get(line.size() - 1));
  }

  private static boolean blocks(Workspace workspace, Client modal, WindowId window) {
    return modal.isFloat()
        && modal.canFocus()
        && modal.hints().takesInput()
        && descendsFrom(workspace, modal, window)
        && ancestry(workspace, modal).stream()
            .takeWhile(up -> !up.id().equals(window))
            .allMatch(Client::isFloating);
  }

  private static boolean leadsGroupOf(Client other, Client dialog) {
    WindowId group = dialog.hints().group();
    return group != null
        && other.hints().parent() == null
        && (group.equals(other.hints().group()) || group.equals(other.id()));
  }
}
