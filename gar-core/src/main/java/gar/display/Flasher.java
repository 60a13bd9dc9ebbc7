package gar.display;

import static java.util.Objects.requireNonNull;

import gar.catalogue.Setting;
import gar.command.Desk;
import gar.host.Agenda;
import gar.layout.Look;
import gar.model.Flag;

/** Flashes the border of a window that has become urgent. */
final class Flasher {
  private static final int FLASHES = 3;
  private static final long MILLIS = 200;

  private final Agenda agenda;
  private final Desk desk;
  private final Frames frames;

  Flasher(Agenda agenda, Desk desk, Frames frames) {
    this.agenda = agenda;
    this.desk = desk;
    this.frames = frames;
  }

  /** To be called before a frame takes its next look. */
  void watch(Frame frame, Look next) {
    Look last = requireNonNull(frame.look());
    if (next.flags().has(Flag.URGENT)
        && next.visible()
        && (last == next || !last.flags().has(Flag.URGENT))) {
      flash(frame, 2 * FLASHES);
    }
  }

  private void flash(Frame frame, int stepsLeft) {
    agenda.after(
        MILLIS,
        () -> {
          Look look = requireNonNull(frame.look());
          if (frames.of(frame.id()) == frame && look.flags().has(Flag.URGENT)) {
            frame.paintBorder(
                stepsLeft % 2 == 0
                    ? desk.state().get(Setting.BORDER_COLOR_UNFOCUSED)
                    : look.borderColor());
            if (stepsLeft > 1) {
              flash(frame, stepsLeft - 1);
            }
          }
        });
  }
}
