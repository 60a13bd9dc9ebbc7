package gar.layout;

import gar.model.Client;
import gar.model.Flag;
import gar.model.Lists;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;

/** Dialogs and the windows that they belong to. */
public final class Transients {
  private static final int LONGEST_LINE = 32;

  private Transients() {}

  /** A window, its parent, and so on up. A window whose parents go round in a circle has none. */
  public static List<Client> lineOf(Workspace workspace, Client client) {
    List<Client> line = new ArrayList<>();
    for (Client next = client; next != null; ) {
      line.add(next);
      if (line.size() > LONGEST_LINE) {
        return List.of(client);
      }
      WindowId parent = next.hints().parent();
      next = parent == null ? null : workspace.find(parent).orElse(null);
    }
    return line;
  }

  /** The floats that belong to a window, directly or through others. */
  public static List<Client> of(Workspace workspace, WindowId parent) {
    return Lists.filter(
        workspace.clients(),
        client ->
            client.is(Flag.FLOATING)
                && client.hints().parent() != null
                && lineOf(workspace, client).stream()
                    .skip(1)
                    .anyMatch(above -> above.id().equals(parent)));
  }
}
