package gar.menu;

import java.util.List;
import java.util.function.Consumer;

/**
 * A line in the menu of a tray's item.
 *
 * @param id by which its program knows it
 */
public record MenuEntry(int id, Kind kind, String label, boolean isEnabled, boolean isChecked) {
  public enum Kind {
    PLAIN,
    CHECK,
    RADIO,
    SUBMENU,
    SEPARATOR
  }

  /** The program's side of a menu. */
  public interface Source {
    /**
     * Fetches the lines of the submenu with an id. The answer comes later and on another thread,
     * unless the program gives none.
     */
    void open(int id, Consumer<List<MenuEntry>> then);

    void choose(int id);
  }

  public boolean canBeChosen() {
    return isEnabled && kind != Kind.SEPARATOR;
  }
}
