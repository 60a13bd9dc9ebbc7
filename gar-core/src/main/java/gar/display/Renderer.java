package gar.display;

import static java.util.Objects.requireNonNull;

import gar.catalogue.Setting;
import gar.layout.Look;
import gar.layout.Scene;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.x11.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the screen show a state, by sending the difference from the last {@link Scene}. */
final class Renderer {

  private final Connection x;
  private final Frames frames;
  private final Stack stack;
  private final InputFocus focus;
  private final RootProperties root;
  private final Flasher flasher;
  private final Outline preselection;
  private @Nullable Scene shown;

  Renderer(
      Connection x,
      Frames frames,
      Stack stack,
      InputFocus focus,
      RootProperties root,
      Flasher flasher) {

    this.x = x;
    this.frames = frames;
    this.stack = stack;
    this.focus = focus;
    this.root = root;
    this.flasher = flasher;
    this.preselection = new Outline(x);
  }

  /** Returns whether any window moved, came or went. */
  boolean show(State state) {
    if (shown != null && shown.state() == state) {
      focus.give(state);
      return frames.settle();
    }
    if (shown != null && isAmongTheSameWindows(state, shown.state())) {
      focus.give(state);
      x.flush(); // What is typed next should not wait for the layout.
    }
    Scene next = Scene.of(state, shown);
    List<Look> changed =
        Lists.filter(next.changedSince(shown), look -> !look.isLike(frameOf(look).look()));
    List<Frame> touched = build(changed);
    boolean restacked = stack.arrange(next.stack());
    boolean moved = restacked;
    for (int i = 0; i < touched.size(); i++) {
      flasher.watch(touched.get(i), changed.get(i));
      moved |= touched.get(i).place(changed.get(i));
    }
    for (Frame frame : touched) {
      moved |= frame.reveal();
    }
    focus.give(state);
    for (Frame frame : touched) {
      moved |= frame.conceal(); // Last, so that the root never shows through during a switch.
    }
    moved |= frames.settle();
    if (moved) {
      x.flush(); // The server can draw while gar works out the properties, which nobody sees.
    }
    touched.forEach(Frame::settle);
    preselection.show(
        next.preselection(), state.get(Setting.BORDER_COLOR_SWAP_TARGET), state.screen().scale());
    root.publish(next, shown, restacked);
    shown = next;
    return moved;
  }

  /** Leaves every window mapped on the root, stacked as it was. */
  void abandon() {
    frames.settle();
    for (Look look : shown == null ? List.<Look>of() : shown.stack()) {
      Frame frame = frames.of(look.window());
      if (frame != null) {
        frame.abandon();
      }
    }
    root.clear();
  }

  /** Whether the focus has gone to a window that is in sight already, and none has come or gone. */
  private boolean isAmongTheSameWindows(State state, State last) {
    Optional<Client> focused = state.focused();
    Frame frame =
        focused.isPresent() && state.byAge() == last.byAge() ? frames.of(focused.get().id()) : null;
    Look look = frame == null ? null : frame.look();
    return look != null && look.visible() && !look.focused();
  }

  private Frame frameOf(Look look) {
    return requireNonNull(frames.of(look.window()));
  }

  private List<Frame> build(List<Look> looks) {
    List<Frame> built = new ArrayList<>(looks.size());
    for (Look look : looks) {
      Frame frame = frameOf(look);
      if (frame.look() == null) {
        frame.build(look);
      }
      built.add(frame);
    }
    return built;
  }
}
