package gar.display.menu;

import gar.api.Call;
import gar.api.Setting;
import gar.config.BoundAction;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.ui.PopupStage;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.State;
import gar.os.TaskQueue;
import gar.tree.WindowId;
import gar.x11.Connection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the menus work with.
 *
 * @param run runs an action as a binding's would be, and shows its failure
 */
record MenuContext(
    Connection x,
    MenuHost host,
    PopupStage stage,
    Frames frames,
    MenuIcons icons,
    TaskQueue taskQueue,
    Consumer<BoundAction> run) {
  State state() {
    return stage.store.state();
  }

  /** Runs commands. The {@code menu} is named in any error. */
  void dispatch(String menu, List<Call> calls) {
    run.accept(new BoundAction.Calls(calls, menu));
  }

  WindowCard cardOf(Client client) {
    return WindowCard.of(client, icons.of(client), stage.painter.pictures.thumbnailOf(client.id()));
  }

  /** Gives a number that changes whenever a card may have. */
  long cardsVersion() {
    return icons.version() + stage.painter.pictures.version();
  }

  /**
   * Keeps the look of the focused workspace, which the user may leave through the menu that is
   * about to cover it.
   */
  void keepPictures() {
    for (Client client :
        state().get(Setting.WINDOW_PICTURES) ? state().current().clients() : List.<Client>of()) {
      Optional.ofNullable(frames.of(client.id())).ifPresent(Frame::renewPicture);
    }
  }

  /**
   * Renews the pictures of the windows in sight, before a menu covers them. The server's reports
   * are read before {@code then} runs.
   */
  void takePictures(Runnable then) {
    State state = state();
    for (WindowId window :
        state.get(Setting.WINDOW_PICTURES) ? state.byAge() : List.<WindowId>of()) {
      Optional.ofNullable(frames.of(window)).ifPresent(Frame::takePicture);
    }
    x.sync();
    taskQueue.execute(
        () -> {
          stage.painter.pictures.shrinkReported();
          then.run();
        });
  }
}
