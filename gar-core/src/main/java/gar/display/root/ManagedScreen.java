package gar.display.root;

import gar.x11.Connection;
import gar.x11.DisplayName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Window;
import java.util.Map;

/** A screen of which gar has become the window manager. */
public record ManagedScreen(
    Connection x,
    Atoms atoms,
    WmSelection selection,
    XSession session,
    Outputs outputs,
    ServerClock clock,
    Cursors cursors) {
  /** Becomes the manager, or throws {@link DisplayException}. */
  public static ManagedScreen claim(
      Connection x, Map<String, String> environment, boolean replace) {
    int number = DisplayName.parse(environment.get("DISPLAY")).screen();
    Atoms atoms = new Atoms(x, GarAtom.values());
    WmSelection selection = new WmSelection(x, atoms, number);
    selection.claim(replace);
    XSession session = new XSession(x, atoms, number);
    ServerClock clock = new ServerClock(x, atoms, selection.window);
    return new ManagedScreen(
        x,
        atoms,
        selection,
        session,
        new Outputs(x, atoms),
        clock,
        new Cursors(x, environment, session.isFirst()));
  }

  /** Sends the message with which i3's {@code SYNC} tells a client that all before it is done. */
  public void sendI3Sync(int window, int token) {
    Window target = new Window(window);
    x.send(
        new SendEvent(
            target, 0, ClientMessage.of(target, atoms.get(GarAtom.I3_SYNC), window, token)));
  }
}
