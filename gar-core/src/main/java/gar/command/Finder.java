package gar.command;

import gar.api.NextPrev;
import gar.geometry.Point;
import gar.menu.MenuEntry;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The menus in which the user finds a window, a program or a line. One shows at a time. */
public interface Finder {
  void toggleLauncher();

  /** Shows the overview or ends it, or with nothing {@code wanted} does the opposite of now. */
  void showOverview(Optional<Boolean> wanted);

  /** Takes a step in the switcher, and says whether it could, which needs a modifier to be held. */
  boolean stepSwitcher(NextPrev step);

  /** Opens the menu of a tray's item, with its corner near a point. */
  void showMenu(List<MenuEntry> entries, MenuEntry.Source source, Point corner);

  /**
   * Lets the user choose an item. The {@code answer} comes once, and later. Returns what cancels
   * the question.
   */
  Runnable pick(List<String> items, Optional<String> prompt, Consumer<Optional<String>> answer);
}
