package gar.menu;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.tree.WindowId;
import gar.ui.Colors;
import gar.ui.Icon;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The list on the screen: a field to type in, over the lines that match.
 *
 * @param icons those of the lines in sight that have been loaded
 */
public record ListView(ChoiceList list, Style style, Map<Choice, Icon> icons, Look look, Rect room)
    implements View {
  private static final int MAX_ROWS = 10;

  /**
   * What tells one list from another.
   *
   * @param prompt shows while nothing is typed
   * @param noMatch shows when nothing matches
   */
  public record Style(String prompt, String noMatch, boolean hasIcons) {}

  /** A line in sight, which has an {@code index} among the matches. */
  public record Row(int index, Choice choice, boolean isSelected) implements Item {
    @Override
    public String text() {
      return choice.text();
    }

    @Override
    public Optional<WindowId> window() {
      return Optional.ofNullable(choice.window());
    }
  }

  /** Gives the number of lines for which there is room. */
  public static int rowsIn(Rect room, Look look) {
    return Math.max(1, Math.min(MAX_ROWS, room.height() * 4 / 5 / rowHeight(look) - 3));
  }

  public static int iconSide(Look look) {
    return MenuParts.unit(look) * 3 / 2;
  }

  /** Places the list so that its top stays still while it grows and shrinks. */
  public Rect place(Rect size) {
    return size.at(size.centredOn(room).x(), room.y() + room.height() / 5);
  }

  @Override
  public Widget build(TextMetrics metrics) {
    int unit = MenuParts.unit(look);
    int width = Math.min(42 * unit, room.width() - 2 * unit);
    List<Widget> lines = new ArrayList<>();
    for (Choice choice : list.inSight()) {
      int index = list.top() + lines.size();
      lines.add(line(new Row(index, choice, index == list.selected()), width, metrics));
    }
    if (lines.isEmpty() && !list.field().text().isBlank()) {
      lines.add(
          look.muted(style.noMatch)
              .padded(Insets.of(0, unit * 3 / 4))
              .sized(Widget.NATURAL, rowHeight(look)));
    }
    Widget count =
        look.muted(
            list.matches().size() > list.rows()
                ? (list.selected() + 1) + " / " + list.matches().size()
                : "");
    int fieldWidth = width - 3 * unit - WidgetLayout.naturalWidth(count, metrics);
    Widget head =
        Widget.row(
                unit / 2,
                MenuParts.field(list.field(), style.prompt, fieldWidth, look, metrics).flexible(),
                count)
            .padded(Insets.of(unit, unit * 5 / 4));
    Widget all =
        lines.isEmpty()
            ? head
            : Widget.column(
                0, head, look.rule(), Widget.column(0, lines).padded(Insets.all(unit / 2)));
    return look.panel(all).sized(width, Widget.NATURAL);
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  private Widget line(Row row, int width, TextMetrics metrics) {
    int unit = MenuParts.unit(look);
    Widget detail = look.muted(row.choice.detail());
    List<Widget> parts =
        List.of(
            look.text(row.text()).flexible(),
            detail.sized(
                Math.min(width * 2 / 5, WidgetLayout.naturalWidth(detail, metrics)),
                Widget.NATURAL));
    if (style.hasIcons) {
      parts =
          Lists.inserting(
              parts, 0, MenuParts.icon(icons.get(row.choice), row.text(), iconSide(look), look));
    }
    return Widget.row(unit * 3 / 4, parts)
        .padded(Insets.of(0, unit * 3 / 4))
        .filled(
            row.isSelected ? MenuParts.selection(look) : Colors.TRANSPARENT,
            look.px(look.theme().radius() * 3 / 4))
        .sized(Widget.NATURAL, rowHeight(look))
        .standingFor(row);
  }

  private static int rowHeight(Look look) {
    return MenuParts.unit(look) * 9 / 4;
  }
}
