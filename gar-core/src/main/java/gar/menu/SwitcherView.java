package gar.menu;

import gar.api.Direction;
import gar.geometry.Rect;
import gar.ui.Colors;
import gar.ui.Insets;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import java.util.ArrayList;
import java.util.List;

/** The windows of alt+Tab in a grid. They shrink as they grow many, and then come in pages. */
public record SwitcherView(List<WindowCard> cards, int selected, Look look, Rect room)
    implements View {
  private static final int WIDEST = 16;
  private static final int NARROWEST = 9;

  /** How the cards are arranged, where each is {@code width} by {@code height}. */
  public record Grid(int columns, int rows, int width, int height) {
    public static Grid of(int count, Look look, Rect room) {
      int unit = MenuParts.unit(look);
      for (int units = WIDEST; ; units--) {
        int width = units * unit;
        int height = width * 5 / 8 + 2 * unit;
        int columns = Math.max(1, (room.width() - 6 * unit) / width);
        int rows = Math.max(1, (room.height() - 6 * unit) / height);
        if (columns * rows >= count || units == NARROWEST) {
          int usedRows = Math.min(rows, Math.max(1, (count + columns - 1) / columns));
          return new Grid(
              Math.min(columns, Math.max(1, (count + usedRows - 1) / usedRows)),
              usedRows,
              width,
              height);
        }
      }
    }

    /**
     * Gives the index that an arrow leads to. Left and right go round, while up and down stop at
     * the edge.
     */
    public int step(int index, Direction way, int count) {
      int next = index + (way.isForward() ? 1 : -1) * (way.isHorizontal() ? 1 : columns);
      return way.isHorizontal()
          ? Math.floorMod(next, count)
          : next < 0 || next / columns > (count - 1) / columns ? index : Math.min(next, count - 1);
    }
  }

  @Override
  public Widget build(TextMetrics metrics) {
    Grid grid = Grid.of(cards.size(), look, room);
    int perPage = grid.columns * grid.rows;
    int first = selected / perPage * perPage;
    List<Widget> cells = new ArrayList<>();
    for (int i = 0; i < perPage && first + i < cards.size(); i++) {
      Rect place =
          new Rect(
              i % grid.columns * grid.width,
              i / grid.columns * grid.height,
              grid.width,
              grid.height);
      cells.add(cell(cards.get(first + i), first + i == selected, place).at(place));
    }
    return look.panel(
        new Widget.Layers(cells)
            .sized(grid.columns * grid.width, grid.rows * grid.height)
            .padded(Insets.all(MenuParts.unit(look) * 3 / 4)));
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  private Widget cell(WindowCard card, boolean isSelected, Rect place) {
    int unit = MenuParts.unit(look);
    int radius = look.px(look.theme().radius());
    Rect box = new Rect(0, 0, place.width() - unit, place.height() - 3 * unit);
    Widget.Thumbnail thumbnail = card.thumbnail();
    Rect area = thumbnail == null ? box : thumbnail.size().fittedInto(box);
    Widget picture =
        card.picture(area, look)
            .bordered(look.theme().shade(0.4), Insets.all(look.px(1)), 0)
            .at(area);
    return Widget.column(
            unit / 2,
            new Widget.Layers(List.of(picture)).sized(box.width(), box.height()),
            card.label(look).flexible())
        .padded(Insets.all(unit / 2))
        .bordered(
            isSelected ? look.theme().accent() : Colors.TRANSPARENT, Insets.all(look.px(2)), radius)
        .filled(isSelected ? MenuParts.selection(look) : Colors.TRANSPARENT, radius)
        .standingFor(new WindowCard.Shown(card.id(), card.title(), isSelected));
  }
}
