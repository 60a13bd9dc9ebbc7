package gar.menu;

import gar.collect.Lists;
import java.util.List;
import java.util.Optional;

/**
 * A list as the user has it: what is typed, what matches that, and what is selected.
 *
 * @param selected an index of the matches, if there are any
 * @param top the first of the matches that is in sight
 * @param rows how many matches are in sight at most
 */
public record ChoiceList(
    Choices choices, TextField field, Choices.Search search, int selected, int top, int rows) {
  public static ChoiceList of(Choices choices, TextField field, int rows) {
    return new ChoiceList(choices, field, choices.search(field.text()), 0, 0, rows);
  }

  public List<Choice> matches() {
    return search.found;
  }

  public Optional<Choice> selection() {
    return matches().isEmpty() ? Optional.empty() : Optional.of(matches().get(selected));
  }

  public List<Choice> inSight() {
    return matches().subList(top, Math.min(matches().size(), top + rows));
  }

  /** Moves the selection or edits the text. Other keys change nothing. */
  public ChoiceList on(Keystroke stroke) {
    if (!(stroke instanceof Keystroke.Key key)) {
      return with(field.on(stroke));
    }
    return switch (key) {
      case UP, PREVIOUS -> selecting(selected == 0 ? matches().size() - 1 : selected - 1);
      case DOWN, NEXT -> selecting(selected == matches().size() - 1 ? 0 : selected + 1);
      case PAGE_UP -> selecting(selected - rows);
      case PAGE_DOWN -> selecting(selected + rows);
      default -> with(field.on(stroke));
    };
  }

  /** Selects the match at an index, or the nearest one, and scrolls as little as shows it. */
  public ChoiceList selecting(int index) {
    int next = Math.max(0, Math.min(index, matches().size() - 1));
    return next == selected
        ? this
        : new ChoiceList(
            choices, field, search, next, Math.max(next - rows + 1, Math.min(top, next)), rows);
  }

  /** Replaces the lines. If the user has moved the selection, it stays on its line. */
  public ChoiceList with(Choices others) {
    ChoiceList next = of(others, field, rows);
    return selected == 0
        ? next
        : next.selecting(
            Lists.map(next.matches(), Choice::key).indexOf(matches().get(selected).key()));
  }

  private ChoiceList with(TextField edited) {
    return edited.text().equals(field.text())
        ? new ChoiceList(choices, edited, search, selected, top, rows)
        : new ChoiceList(choices, edited, choices.search(edited.text(), search), 0, 0, rows);
  }
}
