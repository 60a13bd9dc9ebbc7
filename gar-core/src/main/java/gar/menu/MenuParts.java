package gar.menu;

import gar.ui.Colors;
import gar.ui.Font;
import gar.ui.FontName;
import gar.ui.Icon;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The widgets and sizes that the menus share. */
final class MenuParts {
  /** No field has room for more characters than this. */
  private static final int MOST_IN_SIGHT = 200;

  private MenuParts() {}

  /**
   * Gives about the height of a line of text. Sizes follow from it, so that they are known before
   * any text is measured.
   */
  static int unit(Look look) {
    return Math.max(8, (int) Math.round(FontName.pixels(look.theme().font()) * 1.2 * look.scale()));
  }

  /** Makes a text with its caret, or a {@code prompt} in its place. A long text loses its start. */
  static Widget field(TextField field, String prompt, int width, Look look, TextMetrics metrics) {
    Font font = look.font().times(1.2);
    int color = look.theme().foreground();
    String before = field.before();
    before = withoutFirst(before, before.codePointCount(0, before.length()) - MOST_IN_SIGHT);
    while (!before.isEmpty()
        && WidgetLayout.naturalWidth(Widget.text(before, font, color), metrics)
            > width - unit(look)) {
      before = withoutFirst(before, 1 + before.length() / 16);
    }
    return Widget.row(
        0,
        Widget.text(before, font, color),
        Widget.nothing().filled(look.theme().accent(), 0).sized(look.px(2), 0),
        (field.text().isEmpty()
                ? Widget.text(" " + prompt, font, look.theme().muted())
                : Widget.text(field.after(), font, color))
            .flexible());
  }

  /** Makes an icon in a square, or without one the first letter of a {@code name} on a tile. */
  static Widget icon(@Nullable Icon icon, String name, int side, Look look) {
    if (icon != null) {
      return new Widget.Image(icon, side);
    }
    String initial =
        name.codePoints()
            .filter(Character::isLetterOrDigit)
            .limit(1)
            .mapToObj(Character::toString)
            .findFirst()
            .orElse("");
    return centred(
        Widget.text(
                initial.toUpperCase(Locale.ROOT),
                look.font().bold().times(side * 0.65 / unit(look)),
                look.theme().foreground())
            .aligned(0.5)
            .filled(look.theme().shade(0.22), look.theme().radius() == 0 ? 0 : side / 4)
            .sized(side, side));
  }

  /** Puts a widget at its own size in the middle of whatever room there is. */
  static Widget centred(Widget widget) {
    Widget gap = Widget.nothing().flexible();
    return Widget.row(0, gap, Widget.column(0, gap, widget, gap), gap);
  }

  /** Gives the ground of what is selected. */
  static int selection(Look look) {
    return Colors.blend(look.theme().background(), look.theme().accent(), 0.28);
  }

  private static String withoutFirst(String text, int characters) {
    return text.substring(text.offsetByCodePoints(0, Math.max(0, characters)));
  }
}
