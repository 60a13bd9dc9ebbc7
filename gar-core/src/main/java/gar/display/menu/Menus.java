package gar.display.menu;

import gar.api.NextPrev;
import gar.command.Finder;
import gar.config.BoundAction;
import gar.display.client.Frames;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popup;
import gar.display.ui.PopupStage;
import gar.geometry.Point;
import gar.menu.MenuEntry;
import gar.os.TaskQueue;
import gar.os.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Opens the menus that commands ask for. */
public final class Menus implements Finder {
  /** What the menus ask of the keyboard. */
  public interface Keys {
    /**
     * Says whether the binding that is running does so because its key is held, which must not open
     * and close a menu by turns.
     */
    boolean isRepeatingKey();

    /**
     * Holds the keyboard until the modifiers that are down come up, and says whether any were down.
     */
    boolean holdUntilRelease(Runnable onRelease);
  }

  private final MenuContext context;

  private final Keys keys;

  private final List<Popup> overviewPopups = new ArrayList<>();
  private final Popup switcherPopup;
  private final Popup trayPopup;
  private final Launcher launcher;
  private final Picker picker;
  private @Nullable Overview overview;
  private @Nullable Switcher switcher;

  public Menus(
      ManagedScreen screen,
      MenuHost host,
      PopupStage stage,
      Frames frames,
      TaskQueue taskQueue,
      Keys keys,
      LauncherSources sources,
      Consumer<BoundAction> run,
      Logger log) {
    this.context =
        new MenuContext(
            screen.x(),
            host,
            stage,
            frames,
            new MenuIcons(screen, stage, sources.applications()),
            taskQueue,
            run);
    this.keys = keys;
    Executor worker = new Worker("menus", log);
    this.switcherPopup = stage.newPopup("switcher");
    this.trayPopup = stage.newPopup("menu");
    this.launcher = new Launcher(context, sources, worker);
    this.picker = new Picker(context, worker);
  }

  @Override
  public void toggleLauncher() {
    if (!keys.isRepeatingKey()) {
      context.icons().dropOutdated(context.state());
      launcher.toggle();
    }
  }

  @Override
  public void showOverview(Optional<Boolean> wanted) {
    boolean isOpen = context.host().shows(overview);
    if (keys.isRepeatingKey() || wanted.orElse(!isOpen) == isOpen) {
      return;
    }
    context.host().close();
    if (!isOpen) {
      context.icons().dropOutdated(context.state());
      overview = new Overview(context, overviewPopups);
      overview.open();
    }
  }

  @Override
  public boolean stepSwitcher(NextPrev step) {
    if (switcher != null && context.host().shows(switcher)) {
      switcher.step(step);
      return true;
    } else if (!keys.holdUntilRelease(this::finishSwitcher)) {
      return false;
    }
    context.icons().dropOutdated(context.state());
    switcher = new Switcher(context, switcherPopup, step);
    context.host().open(switcher);
    return true;
  }

  @Override
  public Runnable pick(
      List<String> items, Optional<String> prompt, Consumer<Optional<String>> answer) {
    return picker.pick(items, prompt, answer);
  }

  @Override
  public void showMenu(List<MenuEntry> entries, MenuEntry.Source source, Point corner) {
    context.host().open(new TrayMenu(context, trayPopup, entries, source, corner));
    context.host().takeKeysAndPointer();
  }

  private void finishSwitcher() {
    if (switcher != null && context.host().shows(switcher)) {
      switcher.finish();
    }
  }
}
