package gar.bar;

import static java.util.Objects.requireNonNullElse;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.ui.Colors;
import gar.ui.Font;
import gar.ui.Insets;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.Theme;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.List;

/** Makes the widget of one block. */
record BlockWidgets(Theme theme, Font font, int separator, int height, TextMetrics metrics) {
  private static final Insets USUAL_PADDING = Insets.of(0, 8);

  /** Gives the side of the square that an icon of the tray gets. */
  static int traySide(int height) {
    return Math.max(1, height - 2 * (height / 8));
  }

  Widget of(ShownModule module, BarBlock block, boolean isShort) {
    BlockStyle style = module.styleOf(block);
    BarBlock.Spacing spacing = block.spacing();
    BarModule.Fit fit = module.module().fit();
    boolean isMarkup = requireNonNullElse(style.markup(), false);
    String text = isShort ? block.shortText() : block.text();
    Font own =
        style.font() == null
            ? font
            : new Font(Lists.inserting(font.names(), 0, style.font()), font.scale(), false);
    int color = style.foreground() == null ? theme.foreground() : style.foreground().in(theme);
    Widget label = Widget.text(text, own, color).asMarkup(isMarkup).aligned(spacing.align());
    int least =
        Math.max(
            px(spacing.minWidth()),
            WidgetLayout.naturalWidth(
                Widget.text(spacing.minText(), own, color).asMarkup(isMarkup), metrics));
    Widget content =
        fit == BarModule.Fit.SQUARES
            ? (block.icon() == null
                    ? Widget.nothing()
                    : new Widget.Image(block.icon(), traySide(height)))
                .sized(traySide(height), 0)
            : block.icon() == null
                ? label
                : Widget.row(
                    px(6),
                    new Widget.Image(block.icon(), Math.min(block.icon().side, height)),
                    label.flexible());
    Insets padding =
        requireNonNullElse(style.padding(), spacing.isOwn() ? Insets.NONE : USUAL_PADDING)
            .map(this::px);
    Insets border = style.border() == null ? Insets.NONE : style.border().widths().map(this::px);
    Widget padded =
        atLeast(least, content)
            .padded(
                new Insets(
                    padding.top(),
                    Math.max(padding.right(), border.right()),
                    padding.bottom(),
                    Math.max(padding.left(), border.left())));
    return decorated(atLeast(fit == BarModule.Fit.SCROLL ? height : 0, padded), style)
        .standingFor(new BarItem(module, block, isMarkup ? metrics.plain(text) : text));
  }

  /** Makes the blank room after a block. A line stands in it only between two blocks. */
  Widget gapAfter(BarBlock block, boolean isLast) {
    int gap = px(block.spacing().gap());
    if (isLast || !block.spacing().separator() || gap == 0) {
      return Widget.nothing().sized(isLast ? gap / 2 : gap, 0);
    }
    return new Widget.Layers(
            List.of(
                Widget.nothing()
                    .filled(separator, 0)
                    .at(new Rect(gap / 2, height / 4, px(1), height / 2))))
        .sized(gap, 0);
  }

  int px(int pixels) {
    return Look.scaled(pixels, font.scale());
  }

  private Widget atLeast(int width, Widget widget) {
    return width == 0
        ? widget
        : new Widget.Layers(List.of(widget, Widget.nothing().sized(width, 0)));
  }

  private Widget decorated(Widget content, BlockStyle style) {
    int radius = px(requireNonNullElse(style.radius(), 0));
    Widget block = content;
    if (style.underline() != null) {
      block =
          block.bordered(
              style.underline().color().in(theme), style.underline().widths().map(this::px), 0);
    }
    if (style.border() != null) {
      block =
          block.bordered(
              style.border().color().in(theme), style.border().widths().map(this::px), radius);
    }
    return block.filled(
        style.background() == null ? Colors.TRANSPARENT : style.background().in(theme), radius);
  }
}
