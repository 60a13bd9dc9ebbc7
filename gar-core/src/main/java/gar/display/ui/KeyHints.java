package gar.display.ui;

import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.Binding;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.model.InputState;
import gar.model.State;
import gar.os.TaskQueue;
import gar.paint.KeySheet;
import gar.paint.Notice;
import gar.placement.WorkArea;
import gar.scene.TitleStrip;
import java.util.List;

/** Says which keys gar is waiting for: in a mode, in a sequence, or after a question. */
public final class KeyHints {
  private static final long DELAY_MILLIS = 500;

  private final Store store;
  private final TaskQueue taskQueue;
  private final Popup popup;
  private final Runnable due = this::showKeys;
  private String mode = InputState.DEFAULT_MODE;
  private List<Binding> bindings = List.of();
  private List<Binding> sequences = List.of();
  private List<String> texts = List.of();

  KeyHints(ManagedScreen screen, Store store, AsyncPainter painter) {
    this.store = store;
    this.taskQueue = painter.taskQueue;
    this.popup = new Popup(screen, painter);
  }

  /** Shows a question, for as long as gar waits for one of its {@code answers}. */
  public void ask(String question, String how, List<Binding> answers) {
    reset(store.state().mode(), bindings, answers);
    Notice notice = new Notice(question, how, true);
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = WorkArea.of(store.state(), store.state().current());
    texts = List.of(notice.plainText());
    popup.show(
        painter -> painter.notices(List.of(notice), style, area), size -> size.centredOn(area));
  }

  /** {@code waiting} is what is left of the sequences that are under way. */
  public void followMode(State state, List<Binding> all, List<Binding> waiting) {
    if (!state.mode().equals(mode)
        || waiting != sequences
        || (all != bindings && waiting.isEmpty())) {
      reset(state.mode(), all, waiting);
      if (state.get(Setting.KEY_HINTS)
          && (!waiting.isEmpty() || !mode.equals(InputState.DEFAULT_MODE))) {
        taskQueue.after(DELAY_MILLIS, due);
      }
    }
  }

  List<String> texts() {
    return texts;
  }

  private void reset(String nextMode, List<Binding> all, List<Binding> waiting) {
    mode = nextMode;
    bindings = all;
    sequences = waiting;
    texts = List.of();
    popup.hide();
    taskQueue.cancel(task -> task == due);
  }

  private void showKeys() {
    KeySheet sheet =
        sequences.isEmpty()
            ? new KeySheet(
                mode,
                Lists.filter(bindings, each -> each.mode().equals(mode)),
                store.state().get(Setting.ESCAPE_LEAVES_MODE)
                    ? List.of("Escape leaves this mode")
                    : List.of())
            : new KeySheet("Next key", sequences, List.of("Any other key cancels"));
    TitleStrip.Style style = TitleStrip.Style.of(store.state());
    Rect area = WorkArea.of(store.state(), store.state().current());
    int margin = (int) (24 * style.scale());
    texts = List.of(sheet.plainText());
    popup.show(
        painter -> painter.keys(sheet, style, area),
        size -> size.at(size.centredOn(area).x(), area.bottom() - size.height() - margin));
  }
}
