package gar.display.root;

import gar.x11.Connection;
import gar.x11.extension.XFixes;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Extension;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.InternAtom;

/** Knows whether a compositor runs, without which a window has no alpha. */
public final class CompositorWatch {
  private final Atom selection;
  private boolean isRunning;

  public CompositorWatch(Connection x, int screen) {
    boolean canWatch =
        x.has(Extension.XFIXES) && x.setup().firstVisualOf(FramePool.ALPHA_DEPTH).isPresent();
    selection = canWatch ? x.ask(new InternAtom("_NET_WM_CM_S" + screen)).get() : Atom.NONE;
    if (canWatch) {
      x.send(new XFixes.QueryVersion(1, 0));
      x.send(
          new XFixes.SelectSelectionInput(
              x.root(), selection, XFixes.SelectSelectionInput.EVERY_CHANGE));
      isRunning = !x.ask(new GetSelectionOwner(selection)).get().isNone();
    }
  }

  public boolean isRunning() {
    return isRunning;
  }

  public void on(XFixes.SelectionNotify notice) {
    isRunning = notice.selection().equals(selection) ? !notice.owner().isNone() : isRunning;
  }
}
