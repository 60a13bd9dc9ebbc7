package gar.display;

import gar.command.Finder;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.display.bar.Bars;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.input.InputRouter;
import gar.display.menu.LauncherSources;
import gar.display.menu.MenuHost;
import gar.display.menu.Menus;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.os.TaskQueue;
import gar.typing.Composer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Wires the keyboard, the pointer and the menus together. */
public final class UserInput {
  /** What these need of the rest of gar. */
  public interface Listener {
    void onBinding(Binding binding);

    /** Runs what the user has chosen in a menu. */
    void onChoice(BoundAction action);

    void onInputDevice(Record change);

    LauncherSources launcherSources();

    /** Gives the name of the user's locale, for dead keys. */
    String locale();
  }

  final InputRouter router;
  private final MenuHost host;
  private final Supplier<Finder> newFinder;
  private @Nullable Finder finder;

  UserInput(
      ManagedScreen screen,
      Store store,
      Frames frames,
      InputFocus focus,
      TaskQueue taskQueue,
      Popups popups,
      Bars bars,
      Listener listener,
      Logger log) {
    Composer composer =
        new Composer(
            listener.locale(), warning -> popups.notices().error("A key cannot be typed", warning));
    host = new MenuHost(screen, focus, taskQueue);
    router =
        new InputRouter(
            screen,
            store,
            frames,
            focus,
            taskQueue,
            popups,
            host,
            composer,
            bars::workspaceButtonAt,
            listener::onBinding,
            listener::onInputDevice,
            log);
    newFinder =
        () ->
            new Menus(
                screen,
                host,
                popups.stage(),
                frames,
                taskQueue,
                router,
                listener.launcherSources(),
                listener::onChoice,
                log);
  }

  /** Gives the menus, which are made at the first call so that a login loads none of them. */
  Finder finder() {
    if (finder == null) {
      finder = newFinder.get();
    }
    return finder;
  }

  void closeMenu() {
    host.close();
  }
}
