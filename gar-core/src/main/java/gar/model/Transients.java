package gar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Dialogs and the windows that they belong to. */
public final class Transients {
  private static final int MAX_DEPTH = 32;

  private Transients() {}

  /** A window, its parent, and so on up. A window whose parents go round in a circle has none. */
  public static List<Client> ancestry(Workspace workspace, Client client) {
    List<Client> line = new ArrayList<>();
    for (Client next = client; next != null; ) {
      line.add(next);
      if (line.size() > MAX_DEPTH) {
        return List.of(client);
      }
      WindowId parent = next.hints().parent();
      next = parent == null ? null : workspace.find(parent).orElse(null);
    }
    return line;
  }

  /** The floats that belong to a window, directly or through others. */
  public static List<Client> of(Workspace workspace, WindowId parent) {
    Predicate<Client> belongs =
        client ->
            ancestry(workspace, client).stream().skip(1).anyMatch(up -> up.id().equals(parent));
    return Lists.filter(
        workspace.clients(),
        each -> each.isFloating() && each.hints().parent() != null && belongs.test(each));
  }
}
