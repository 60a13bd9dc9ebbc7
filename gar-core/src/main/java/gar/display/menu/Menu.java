package gar.display.menu;

import gar.geometry.Point;
import gar.menu.Keystroke;
import gar.model.State;

/**
 * Something on the screen that takes the keys and the pointer while it is open. Points are in root
 * coordinates.
 */
interface Menu {
  void on(Keystroke stroke);

  void onButton(int button, boolean pressed, Point point);

  void onMotion(Point point);

  /** Brings its popups up to date. The event loop calls this at each turn. */
  void draw(State state);

  /** Takes its popups down. */
  void close();

  /** Says whether a key must wait, with those after it, until something has loaded. */
  default boolean putsOff(Keystroke stroke) {
    return false;
  }

  /**
   * Gives up a drag within the menu, and says whether there was one. Escape then leaves the menu
   * open.
   */
  default boolean endDrag() {
    return false;
  }

  /** Says whether it stays open while a binding runs. */
  default boolean outlastsBindings() {
    return false;
  }
}
