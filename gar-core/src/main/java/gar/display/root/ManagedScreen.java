package gar.display.root;

import gar.geometry.Point;
import gar.x11.Connection;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Window;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The screen that gar manages, or is about to.
 *
 * @param connector opens another connection to the server
 */
public record ManagedScreen(
    Connection x,
    Atoms atoms,
    WmSelection selection,
    XSession session,
    Outputs outputs,
    ServerClock clock,
    Cursors cursors,
    FramePool pool,
    Supplier<Connection> connector) {

  /** The {@code creator} is a second connection, for the {@link FramePool}. */
  public static ManagedScreen of(
      WmSelection selection, Connection creator, Map<String, String> environment) {
    Connection x = selection.x;
    Atoms atoms = selection.atoms;
    XSession session = new XSession(x, atoms, selection.screen);
    return new ManagedScreen(
        x,
        atoms,
        selection,
        session,
        new Outputs(x, atoms),
        new ServerClock(x, atoms, selection.window),
        new Cursors(x, environment, session.isFirst()),
        new FramePool(x, creator, atoms, selection.supervisor),
        () -> Connection.open(environment));
  }

  /** Whether the event loop is waiting for the server. For any thread. */
  public boolean isWaiting() {
    return x.isWaiting() || pool.creator.isWaiting();
  }

  /** Takes the screen from the JVM that this one is to replace. */
  public void takeOver() {
    selection.claim(false);
  }

  /** Stops being the manager. Any frames stay, for the next gar. */
  public void leave(boolean successorIsWaiting, Map<String, String> environment) {
    pool.close();
    if (successorIsWaiting) {
      selection.handOver();
    }
    selection.resign(environment);
  }

  /** Sends the message with which i3's {@code SYNC} tells a client that all before it is done. */
  public void sendI3Sync(int window, int token) {
    Window target = new Window(window);
    x.send(
        new SendEvent(
            target, 0, ClientMessage.of(target, atoms.get(GarAtom.I3_SYNC), window, token)));
  }

  /** Asks the server where the pointer is. */
  public Point pointer() {
    PointerState pointer = x().ask(new QueryPointer(x().root())).get();
    return new Point(pointer.rootX(), pointer.rootY());
  }
}
