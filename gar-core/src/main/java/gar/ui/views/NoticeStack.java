package gar.ui.views;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * Notices one above the other, each with a stripe down its left side. They are no larger than the
 * {@code room}.
 */
public record NoticeStack(List<Notice> notices, Look look, Rect room) implements View {
  private static final int MAX_LINES = 12;

  @Override
  public Widget build(TextMetrics metrics) {
    int unit = metrics.lineHeight(look.font());
    List<Widget> parts = new ArrayList<>();
    for (Notice notice : notices) {
      if (!parts.isEmpty()) {
        parts.add(look.rule());
      }
      parts.add(one(notice, unit));
    }
    Widget all = look.panel(Widget.column(0, parts));
    int widest = Math.max(unit, Math.min(room.width() - 2 * unit, 52 * unit));
    // A gauge keeps its length while its figure changes.
    int least = (Lists.any(notices, each -> each.progress().isPresent()) ? 18 : 12) * unit;
    int width =
        Math.min(widest, Math.max(least, WidgetLayout.naturalSize(all, widest, metrics).width()));
    return all.sized(
        width,
        Math.min(
            WidgetLayout.naturalSize(all, width, metrics).height(),
            Math.max(unit, room.height() - 4 * unit)));
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  private Widget one(Notice notice, int unit) {
    List<Widget> lines = new ArrayList<>();
    if (!notice.heading().isEmpty()) {
      lines.add(look.heading(notice.heading()));
    }
    lines.add(look.text(notice.text()).wrapped(MAX_LINES));
    notice
        .progress()
        .ifPresent(percent -> lines.add(look.gauge(percent).padded(Insets.of(unit / 6, 0))));
    Widget stripe =
        Widget.nothing()
            .filled(notice.isProblem() ? look.theme().urgent() : look.theme().accent(), 0)
            .sized(look.px(4), 0);
    return Widget.row(
            0,
            stripe,
            Widget.column(unit / 3, lines).padded(Insets.of(unit * 2 / 3, unit)).flexible())
        .standingFor(new Item.Label(notice.plainText()));
  }
}
