package gar.menu;

import gar.api.NextPrev;
import gar.geometry.Rect;
import gar.ui.Colors;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One level of a tray item's menu. A menu that is taller than the room scrolls with its selection.
 *
 * @param heading the label of the submenu, on which a click leads back; empty at the top level
 * @param selected an index of the entries, if any is selected
 */
public record MenuView(
    String heading, List<MenuEntry> entries, OptionalInt selected, int top, Look look, Rect room)
    implements View {
  /** An entry on the screen. */
  public record Row(int index, String text, boolean isSelected) implements Item {}

  /** The heading on the screen. */
  public record Back(String text) implements Item {}

  public static MenuView of(String heading, List<MenuEntry> entries, Look look, Rect room) {
    return new MenuView(heading, entries, OptionalInt.empty(), 0, look, room);
  }

  public Optional<MenuEntry> selection() {
    return selected.isPresent() ? Optional.of(entries.get(selected.getAsInt())) : Optional.empty();
  }

  /** Selects an entry if it can be chosen, and scrolls as little as shows it. */
  public MenuView selecting(int index) {
    return index < entries.size() && entries.get(index).canBeChosen()
        ? new MenuView(
            heading,
            entries,
            OptionalInt.of(index),
            Math.max(Math.min(top, index), index - rows() + 1),
            look,
            room)
        : this;
  }

  /** Selects the next entry that can be chosen, and goes round at the ends. */
  public MenuView stepping(NextPrev step) {
    int index = selected.orElse(step == NextPrev.NEXT ? entries.size() - 1 : 0);
    for (int tried = 0; tried < entries.size(); tried++) {
      index = step.from(index, entries.size());
      if (entries.get(index).canBeChosen()) {
        return selecting(index);
      }
    }
    return this;
  }

  @Override
  public Widget build(TextMetrics metrics) {
    int unit = MenuParts.unit(look);
    List<Widget> lines = new ArrayList<>();
    if (!heading.isEmpty()) {
      lines.add(line("‹", look.heading(heading), "", unit).standingFor(new Back(heading)));
    }
    for (int i = top; i < Math.min(entries.size(), top + rows()); i++) {
      lines.add(row(i, unit));
    }
    if (entries.isEmpty() || entries.size() > top + rows()) {
      lines.add(line("", look.muted(entries.isEmpty() ? "Empty" : "…"), "", unit));
    }
    Widget all = look.panel(Widget.column(0, lines).padded(Insets.all(unit / 4)));
    Rect natural = WidgetLayout.naturalSize(all, room.width(), metrics);
    return all.sized(
        Math.min(room.width(), Math.max(10 * unit, Math.min(30 * unit, natural.width()))),
        natural.height());
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  private int rows() {
    return Math.max(1, room.height() / rowHeight() - 3);
  }

  private int rowHeight() {
    return MenuParts.unit(look) * 7 / 4;
  }

  private Widget row(int index, int unit) {
    MenuEntry entry = entries.get(index);
    if (entry.kind() == MenuEntry.Kind.SEPARATOR) {
      return look.rule().padded(Insets.of(unit / 4, 0));
    }
    boolean isSelected = selected.equals(OptionalInt.of(index));
    String mark = !entry.isChecked() ? "" : entry.kind() == MenuEntry.Kind.RADIO ? "•" : "✓";
    return line(
            mark,
            entry.isEnabled() ? look.text(entry.label()) : look.muted(entry.label()),
            entry.kind() == MenuEntry.Kind.SUBMENU ? "›" : "",
            unit)
        .filled(
            isSelected ? MenuParts.selection(look) : Colors.TRANSPARENT,
            look.px(look.theme().radius() / 2))
        .standingFor(new Row(index, entry.label(), isSelected));
  }

  private Widget line(String before, Widget label, String after, int unit) {
    return Widget.row(
            0,
            look.text(before).aligned(0.5).sized(unit * 3 / 2, Widget.NATURAL),
            label.flexible(),
            look.text(after).aligned(0.5).sized(unit * 3 / 2, Widget.NATURAL))
        .sized(Widget.NATURAL, rowHeight());
  }
}
