package gar.display.ui;

import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.Binding;
import gar.config.KeyGroups;
import gar.geometry.Rect;
import gar.model.InputState;
import gar.model.State;
import gar.os.TaskQueue;
import gar.ui.Look;
import gar.ui.views.KeySheet;
import gar.ui.views.Notice;
import gar.ui.views.NoticeStack;
import java.util.List;

/** Says which keys gar is waiting for: in a mode, in a sequence, or after a question. */
public final class KeyHints {
  private static final long DELAY_MILLIS = 500;

  private final PopupStage stage;
  private final Store store;
  private final TaskQueue taskQueue;
  private final Popup popup;
  private final Runnable due = this::showKeys;
  private String mode = InputState.DEFAULT_MODE;
  private List<Binding> bindings = List.of();
  private List<Binding> sequences = List.of();
  private List<String> texts = List.of();

  KeyHints(PopupStage stage) {
    this.stage = stage;
    this.store = stage.store;
    this.taskQueue = stage.painter.taskQueue;
    this.popup = stage.newPopup("hint");
  }

  /** Shows a question, for as long as gar waits for one of its {@code answers}. */
  public void ask(String question, String how, List<Binding> answers) {
    reset(store.state().mode(), bindings, answers);
    Notice notice = Notice.problem(question, how);
    Rect area = stage.room();
    texts = List.of(notice.plainText());
    popup.show(new NoticeStack(List.of(notice), stage.look(), area), size -> size.centredOn(area));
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
    Rect area = stage.room();
    Look look = stage.look();
    KeySheet sheet =
        sequences.isEmpty()
            ? new KeySheet(
                mode,
                KeyGroups.plain(Lists.filter(bindings, each -> each.mode().equals(mode))),
                store.state().get(Setting.ESCAPE_LEAVES_MODE)
                    ? List.of("Escape leaves this mode")
                    : List.of(),
                0,
                look,
                area)
            : new KeySheet(
                "Next key",
                KeyGroups.plain(sequences),
                List.of("Any other key cancels"),
                0,
                look,
                area);
    texts = List.of(sheet.plainText());
    popup.show(
        sheet,
        size -> size.at(size.centredOn(area).x(), area.bottom() - size.height() - look.px(24)));
  }
}
