package gar.display.menu;

import gar.display.ui.Popup;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.menu.Choice;
import gar.menu.ChoiceList;
import gar.menu.Choices;
import gar.menu.Keystroke;
import gar.menu.ListView;
import gar.menu.RecentChoices;
import gar.menu.TextField;
import gar.model.State;
import gar.ui.Icon;
import gar.x11.hints.AtomName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The list that the launcher and {@code pick} open. It takes keys at once, though its lines may
 * still be on their way.
 */
final class ListMenu implements Menu {
  /** What the owner of a list hears once the list has closed. */
  interface Outcome {
    void chosen(Choice choice);

    /**
     * The user has taken the text as it is. Without {@code insists} that is only because nothing
     * matches.
     */
    void typed(String text, boolean insists);

    default void cancelled() {}
  }

  private final MenuContext context;
  private final Popup popup;
  private final ListView.Style style;
  private final Outcome outcome;
  private final Rect room;
  private ChoiceList list;
  private boolean hasLines;
  private boolean isComplete;
  private Runnable onClose;
  private @Nullable ChoiceList drawn;
  private long drawnIcons;

  ListMenu(MenuContext context, Popup popup, ListView.Style style, Outcome outcome) {
    this.context = context;
    this.popup = popup;
    this.style = style;
    this.outcome = outcome;
    this.onClose = outcome::cancelled;
    this.room = context.stage().room();
    this.list =
        ChoiceList.of(
            new Choices(List.of(), RecentChoices.NONE, false),
            TextField.EMPTY,
            ListView.rowsIn(room, context.stage().look()));
  }

  void open() {
    context.host().open(this);
    context.host().takeKeysAndPointer();
  }

  /** Gives the list its lines. Nothing can be chosen by key until they are {@code complete}. */
  void fill(Choices choices, boolean complete) {
    list = list.with(choices);
    hasLines = true;
    isComplete = complete;
  }

  @Override
  public boolean putsOff(Keystroke stroke) {
    return !isComplete && !(stroke instanceof Keystroke.Text) && stroke != Keystroke.Key.BACKSPACE;
  }

  @Override
  public void on(Keystroke stroke) {
    if (stroke == Keystroke.Key.ACCEPT && list.selection().isPresent()) {
      choose(list.selection().get());
    } else if (stroke == Keystroke.Key.ACCEPT || stroke == Keystroke.Key.ACCEPT_TEXT) {
      String text = list.field().text();
      finish(
          text.isBlank()
              ? onClose
              : () ->
                  outcome.typed(
                      text, stroke == Keystroke.Key.ACCEPT_TEXT || list.choices().size() == 0));
    } else {
      list = list.on(stroke);
    }
  }

  @Override
  public void onButton(int button, boolean pressed, Point point) {
    if (!pressed) {
      return;
    } else if (button == Buttons.WHEEL_UP || button == Buttons.WHEEL_DOWN) {
      list = list.selecting(list.selected() + (button == Buttons.WHEEL_UP ? -1 : 1));
    } else if (button <= Buttons.RIGHT && !popup.covers(point)) {
      context.host().close();
    } else if (button == Buttons.MIDDLE) {
      context.host().paste(AtomName.PRIMARY);
    } else if (button == Buttons.LEFT) {
      popup.itemAt(point, ListView.Row.class).ifPresent(row -> choose(row.item().choice()));
    }
  }

  @Override
  public void onMotion(Point point) {
    popup
        .itemAt(point, ListView.Row.class)
        .ifPresent(row -> list = list.selecting(row.item().index()));
  }

  @Override
  public void draw(State state) {
    if (!hasLines || (list == drawn && drawnIcons == context.icons().version())) {
      return;
    }
    drawn = list;
    drawnIcons = context.icons().version();
    Map<Choice, Icon> icons = new HashMap<>();
    list.inSight()
        .forEach(choice -> iconOf(choice, state).ifPresent(icon -> icons.put(choice, icon)));
    ListView view = new ListView(list, style, icons, context.stage().look(), room);
    popup.show(view, view::place);
  }

  @Override
  public void close() {
    popup.hide();
    onClose.run();
  }

  private void choose(Choice choice) {
    finish(() -> outcome.chosen(choice));
  }

  private void finish(Runnable result) {
    onClose = result;
    context.host().close();
  }

  private Optional<Icon> iconOf(Choice choice, State state) {
    return choice.icon().isEmpty()
        ? Optional.ofNullable(choice.window()).flatMap(state::find).flatMap(context.icons()::of)
        : context.icons().named(choice.icon());
  }
}
