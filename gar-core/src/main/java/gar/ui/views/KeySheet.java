package gar.ui.views;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.Markup;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keys under their headings, in as many columns and pages as they need.
 *
 * @param footer lines below the list
 * @param page counts from zero; past the last page, the sheet shows that last one
 */
public record KeySheet(
    String title, List<KeyGroup> groups, List<String> footer, int page, Look look, Rect room)
    implements View {
  /** A column is no longer than this while there is room for another beside it. */
  private static final int USUAL_ROWS = 24;

  /** Says which page shows. It is there only if the sheet has several. */
  public record Pages(int shown, int count) implements Item {
    @Override
    public String text() {
      return "Page " + (shown + 1) + " of " + count + " · the same keys turn the page";
    }
  }

  /** A heading or a row of keys. A blank line has neither. */
  private record Entry(String heading, KeyGroup.@Nullable Row row) {
    static final Entry BLANK = new Entry("", null);
  }

  public KeySheet turned() {
    return new KeySheet(title, groups, footer, page + 1, look, room);
  }

  public String plainText() {
    List<String> lines = new ArrayList<>(List.of(title));
    for (KeyGroup group : groups) {
      if (!group.heading().isEmpty()) {
        lines.add(group.heading());
      }
      lines.addAll(Lists.map(group.rows(), KeyGroup.Row::text));
    }
    return String.join("\n", Lists.concat(lines, footer));
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  @Override
  public Widget build(TextMetrics metrics) {
    int unit = Math.max(1, metrics.lineHeight(look.font()));
    int widest = Math.max(unit, room.width() - 5 * unit);
    int tallest = Math.max(2, (room.height() - 3 * unit) / rowHeight(unit) - 4 - footer.size());
    List<List<Widget>> pages = pages(Math.min(tallest, USUAL_ROWS), widest, metrics);
    for (int rows = USUAL_ROWS + 4; pages.size() > 1 && rows < tallest + 4; rows += 4) {
      pages = pages(Math.min(rows, tallest), widest, metrics);
    }
    int shown = Math.min(page, pages.size() - 1);
    Pages count = new Pages(shown, pages.size());
    Widget top =
        Widget.row(
            2 * unit,
            look.heading(title)
                .asMarkup(Markup.isIn(title))
                .standingFor(new Item.Label(title))
                .flexible(),
            pages.size() > 1 ? look.muted(count.text()).standingFor(count) : Widget.nothing());
    List<Widget> parts =
        new ArrayList<>(List.of(top, look.rule(), Widget.row(2 * unit, pages.get(shown))));
    if (!footer.isEmpty()) {
      parts.add(look.rule());
      parts.add(
          Widget.column(
              unit / 3,
              Lists.map(footer, line -> look.muted(line).standingFor(new Item.Label(line)))));
    }
    Widget content = Widget.column(unit * 2 / 3, parts);
    return look.panel(
        content
            .sized(Math.min(widest, WidgetLayout.naturalWidth(content, metrics)), Widget.NATURAL)
            .padded(Insets.of(unit, unit * 3 / 2)));
  }

  /** Gives the columns of each page. A page has as many as fit, and at least one. */
  private List<List<Widget>> pages(int rows, int widest, TextMetrics metrics) {
    List<List<Widget>> pages = new ArrayList<>();
    int used = 0;
    int gap = 2 * metrics.lineHeight(look.font());
    for (List<Entry> entries : columns(rows)) {
      Widget column = column(entries, metrics);
      int width = WidgetLayout.naturalWidth(column, metrics);
      if (pages.isEmpty() || used + width > widest) {
        pages.add(new ArrayList<>());
        used = 0;
      }
      pages.get(pages.size() - 1).add(column);
      used += width + gap;
    }
    return pages;
  }

  /**
   * Fills columns of so many rows. A group that fits a column of its own is not broken, and one
   * that is repeats its heading.
   */
  private List<List<Entry>> columns(int rows) {
    List<List<Entry>> columns = new ArrayList<>();
    List<Entry> column = new ArrayList<>();
    for (KeyGroup group : groups) {
      List<Entry> head =
          group.heading().isEmpty() ? List.of() : List.of(new Entry(group.heading(), null));
      int length = head.size() + group.rows().size();
      if (!column.isEmpty() && column.size() + 1 + (length <= rows ? length : 3) > rows) {
        columns.add(column);
        column = new ArrayList<>();
      }
      column.addAll(column.isEmpty() ? head : Lists.inserting(head, 0, Entry.BLANK));
      for (KeyGroup.Row row : group.rows()) {
        if (column.size() >= rows) {
          columns.add(column);
          column = new ArrayList<>(head);
        }
        column.add(new Entry("", row));
      }
    }
    return Lists.with(columns, column);
  }

  private Widget column(List<Entry> entries, TextMetrics metrics) {
    int unit = metrics.lineHeight(look.font());
    int keys =
        entries.stream()
            .map(Entry::row)
            .filter(Objects::nonNull)
            .mapToInt(row -> width(look.text(row.keys()), metrics))
            .max()
            .orElse(0);
    return Widget.column(
        0,
        Lists.map(
            entries,
            entry -> line(entry, keys + unit, metrics).sized(Widget.NATURAL, rowHeight(unit))));
  }

  private Widget line(Entry entry, int keysWidth, TextMetrics metrics) {
    KeyGroup.Row row = entry.row;
    if (row == null) {
      return entry.heading.isEmpty()
          ? Widget.nothing()
          : Widget.text(entry.heading, look.font().bold(), look.theme().accent())
              .standingFor(new Item.Label(entry.heading));
    }
    Widget description = look.muted(row.description());
    return Widget.row(
            0,
            look.text(row.keys()).sized(keysWidth, 0),
            description.sized(width(description, metrics), 0))
        .standingFor(new Item.Label(row.text()));
  }

  /** One long description must not take a whole page. */
  private int width(Widget text, TextMetrics metrics) {
    return Math.min(20 * metrics.lineHeight(look.font()), WidgetLayout.naturalWidth(text, metrics));
  }

  private static int rowHeight(int unit) {
    return unit * 4 / 3;
  }
}
