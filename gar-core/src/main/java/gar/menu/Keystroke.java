package gar.menu;

import gar.api.Direction;
import java.util.Optional;

/** What a key means to a menu. */
public sealed interface Keystroke {
  /** Characters that were typed or pasted. */
  record Text(String text) implements Keystroke {}

  /** A key that types nothing. */
  enum Key implements Keystroke {
    UP,
    DOWN,
    LEFT,
    RIGHT,
    NEXT,
    PREVIOUS,
    PAGE_UP,
    PAGE_DOWN,
    HOME,
    END,
    BACKSPACE,
    DELETE,
    DELETE_WORD,
    DELETE_LINE,
    PASTE,
    /** Takes what is selected. */
    ACCEPT,
    /** Takes the text as it was typed, whatever is selected. */
    ACCEPT_TEXT,
    CANCEL;

    /** Gives the direction of an arrow key. */
    public Optional<Direction> direction() {
      return Optional.ofNullable(
          switch (this) {
            case UP -> Direction.UP;
            case DOWN -> Direction.DOWN;
            case LEFT -> Direction.LEFT;
            case RIGHT -> Direction.RIGHT;
            default -> null;
          });
    }
  }
}
