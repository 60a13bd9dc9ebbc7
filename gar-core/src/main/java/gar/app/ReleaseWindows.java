package gar.app;

import gar.display.client.RetainedFrames;
import gar.display.root.RootProperties;
import gar.display.root.WmSelection;
import gar.ipc.SocketPaths;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.DisplayName;
import gar.x11.protocol.ServerRequests.GrabServer;
import gar.x11.protocol.Window;
import java.io.IOException;

/** What release-windows runs once all of gar has been killed. */
final class ReleaseWindows {
  private ReleaseWindows() {}

  /** The one argument is the process that the {@code gar} command was. */
  public static void main(String[] arguments) throws IOException {
    int supervisor = Integer.parseInt(arguments[0]);
    DisplayName display = DisplayName.parse(System.getenv("DISPLAY"));
    try (Connection x = Connection.open(System.getenv())) {
      WmSelection selection = new WmSelection(x, display.screen(), 0);
      x.send(new GrabServer()); // So that a new gar finds all of the frames or none.
      if (selection.owner() != WmSelection.Owner.ANOTHER_GAR) {
        RetainedFrames retained = RetainedFrames.onRoot(x, selection.atoms);
        // Another X server may have the display's number by now.
        if (retained.owners().stream().anyMatch(owner -> owner.supervisor() == supervisor)) {
          retained.releaseFrames(x, selection.atoms, Window.NONE);
          if (selection.owner() == WmSelection.Owner.NOBODY) {
            RootProperties.clear(x, selection.atoms);
          }
        }
      }
      x.sync();
    } catch (DisplayException serverHasGone) {
      // Its windows went with it.
    }
    SocketPaths sockets = SocketPaths.choose(System.getenv(), display.label());
    if (!sockets.isLive()) {
      sockets.remove();
    }
  }
}
