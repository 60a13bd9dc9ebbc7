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
    DisplayName display = DisplayName.parse(System.getenv("DISPLAY"));
    try (Connection x = Connection.open(System.getenv())) {
      WmSelection selection = new WmSelection(x, display.screen(), 0);
      x.send(new GrabServer()); // So that no new gar starts until all of this is done.
      if (selection.owner() != WmSelection.Owner.ANOTHER_GAR) {
        releaseFrames(x, selection, Integer.parseInt(arguments[0]));
        removeSockets(display);
      }
      x.sync();
    } catch (DisplayException serverHasGone) {
      removeSockets(display);
    }
  }

  private static void releaseFrames(Connection x, WmSelection selection, int supervisor) {
    RetainedFrames retained = RetainedFrames.onRoot(x, selection.atoms);
    // Another X server may have the display's number by now.
    if (retained.owners().stream().anyMatch(owner -> owner.supervisor() == supervisor)) {
      retained.releaseFrames(x, selection.atoms, Window.NONE);
      if (selection.owner() == WmSelection.Owner.NOBODY) {
        RootProperties.clear(x, selection.atoms);
      }
    }
  }

  private static void removeSockets(DisplayName display) throws IOException {
    SocketPaths sockets = SocketPaths.choose(System.getenv(), display.label());
    if (!sockets.isLive()) {
      sockets.remove();
    }
  }
}
