package gar.display.bar;

import gar.api.NextPrev;
import gar.bar.BarBlock;
import gar.display.root.GarAtom;
import gar.display.root.ManagedScreen;
import gar.x11.Connection;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.PropertyRequests.GetProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows the name of the keyboard's layout, as setxkbmap has it, and steps through the layouts. */
final class LayoutIndicator {
  private static final int NAME_WORDS = 256;

  /** The root's property lists the rules, the model and then the layouts. */
  private static final int LAYOUTS_FIELD = 2;

  private final ManagedScreen screen;
  private final Connection x;

  /** It is null when it must be read again, which happens only if a bar shows it. */
  private @Nullable List<BarBlock> blocks;

  private int group;

  LayoutIndicator(ManagedScreen screen) {
    this.screen = screen;
    this.x = screen.x();
  }

  void observe(Event event) {
    if ((event instanceof Xkb.StateNotify notice && notice.group() != group)
        || (event instanceof PropertyNotify change
            && change.atom().id() == screen.atoms().get(GarAtom._XKB_RULES_NAMES).id())) {
      blocks = null;
    }
  }

  List<BarBlock> blocks() {
    if (blocks == null) {
      group = x.ask(new Xkb.GetState()).get().group();
      String[] fields =
          screen
              .atoms()
              .text(
                  x.ask(
                          new GetProperty(
                              x.root(), screen.atoms().get(GarAtom._XKB_RULES_NAMES), NAME_WORDS))
                      .get())
              .split("\0", -1);
      String[] names =
          fields.length > LAYOUTS_FIELD ? fields[LAYOUTS_FIELD].split(",", -1) : new String[0];
      // After a change to fewer layouts the group may be past the last, and the keys wrap round.
      String name = names.length == 0 ? "" : names[group % names.length].strip();
      blocks = BarBlock.line(name.isEmpty() ? Integer.toString(group + 1) : name);
    }
    return blocks;
  }

  void step(NextPrev step) {
    int count = Math.max(1, x.ask(new Xkb.GetMap()).get().groups());
    x.send(new Xkb.LatchLockState(step.from(x.ask(new Xkb.GetState()).get().group(), count)));
  }
}
