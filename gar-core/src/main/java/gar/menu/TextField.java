package gar.menu;

import java.text.BreakIterator;
import java.util.Locale;

/** One line of text that is being typed, as the parts before and after the caret. */
public record TextField(String before, String after) {
  public static final TextField EMPTY = new TextField("", "");
  static final int MAX_LENGTH = 1000;

  public String text() {
    return before + after;
  }

  /** Applies a key. A key that does not edit gives this very field. */
  public TextField on(Keystroke stroke) {
    if (stroke instanceof Keystroke.Text typed) {
      return insert(typed.text());
    }
    return switch ((Keystroke.Key) stroke) {
      case LEFT -> withCaretAt(previousBoundary());
      case RIGHT -> withCaretAt(before.length() + nextBoundary());
      case HOME -> withCaretAt(0);
      case END -> withCaretAt(text().length());
      case BACKSPACE -> new TextField(before.substring(0, previousBoundary()), after);
      case DELETE -> new TextField(before, after.substring(nextBoundary()));
      case DELETE_WORD ->
          new TextField(before.substring(0, before.stripTrailing().lastIndexOf(' ') + 1), after);
      case DELETE_LINE -> new TextField("", after);
      default -> this;
    };
  }

  /** A line break or a tab becomes a space, and what does not fit is dropped. */
  private TextField insert(String more) {
    StringBuilder longer = new StringBuilder(before);
    String whole = text();
    more.codePoints()
        .limit(Math.max(0, MAX_LENGTH - whole.codePointCount(0, whole.length())))
        .forEach(c -> longer.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return new TextField(longer.toString(), after);
  }

  private TextField withCaretAt(int index) {
    return new TextField(text().substring(0, index), text().substring(index));
  }

  /** A letter and its accents count as one character. */
  private int previousBoundary() {
    return before.isEmpty() ? 0 : charactersOf(before).preceding(before.length());
  }

  private int nextBoundary() {
    return after.isEmpty() ? 0 : charactersOf(after).following(0);
  }

  private static BreakIterator charactersOf(String text) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    return characters;
  }
}
