package gar.ui.views;

import gar.collect.Lists;
import gar.geometry.Rect;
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

/**
 * Notifications one above the other, with the number of those that are {@code waiting}. Those that
 * do not fit in the {@code room} wait too.
 */
public record NotificationStack(List<Notification> notifications, int waiting, Look look, Rect room)
    implements View {
  private static final int MAX_LINES = 10;

  /**
   * A notification on the screen, or one of its buttons. The {@code key} is that of the action
   * which a click chooses.
   */
  public record Part(int id, String key, String text) implements Item {}

  /** The last row, which counts those that wait. A click on it takes every notification down. */
  public record ClearAll(String text) implements Item {}

  /** Gives the side of a notification's icon. */
  public static int iconSide(Look look) {
    return look.px(40);
  }

  @Override
  public Widget build(TextMetrics metrics) {
    int unit = metrics.lineHeight(look.font());
    int width = Math.max(unit, Math.min(room.width() - 2 * unit, 24 * unit));
    List<Widget> cards = new ArrayList<>();
    int height = 4 * unit;
    for (Notification notification : notifications) {
      Widget card = card(notification, unit, metrics);
      height += WidgetLayout.naturalSize(card, width, metrics).height();
      if (height > room.height() && !cards.isEmpty()) {
        break;
      }
      cards.add(cards.isEmpty() ? card : Widget.column(0, look.rule(), card));
    }
    int more = waiting + notifications.size() - cards.size();
    if (more > 0) {
      cards.add(
          Widget.column(
              0,
              look.rule(),
              look.muted(more + " more · Clear all")
                  .aligned(0.5)
                  .padded(Insets.all(unit / 3))
                  .standingFor(new ClearAll(more + " more"))));
    }
    Widget all = look.panel(Widget.column(0, cards));
    return all.sized(
        width, Math.min(WidgetLayout.naturalSize(all, width, metrics).height(), room.height()));
  }

  @Override
  public boolean isTranslucent() {
    return look.hasSmoothCorners();
  }

  private Widget card(Notification notification, int unit, TextMetrics metrics) {
    List<Widget> lines = new ArrayList<>(List.of(look.heading(notification.summary()).wrapped(2)));
    if (!notification.body().isEmpty()) {
      lines.add(look.text(notification.body()).asMarkup(true).wrapped(MAX_LINES));
    }
    notification
        .progress()
        .ifPresent(percent -> lines.add(look.gauge(percent).padded(Insets.of(unit / 6, 0))));
    List<Widget> buttons =
        Lists.map(
            Lists.filter(
                notification.actions(),
                action -> !action.key().equals(Notification.DEFAULT_ACTION)),
            action -> button(notification, action, unit));
    for (int i = 0; i < buttons.size(); i += 3) {
      lines.add(
          Widget.row(unit / 2, buttons.subList(i, Math.min(buttons.size(), i + 3)))
              .padded(new Insets(unit / 4, 0, 0, 0)));
    }
    Widget text = Widget.column(unit / 4, lines).flexible();
    Icon image = notification.image();
    Widget content =
        image == null
            ? Widget.row(0, text)
            : Widget.row(
                unit * 3 / 4, Widget.column(0, new Widget.Image(image, iconSide(look))), text);
    Widget stripe =
        Widget.nothing()
            .filled(notification.isCritical() ? look.theme().urgent() : look.theme().accent(), 0)
            .sized(look.px(4), 0);
    return Widget.row(0, stripe, content.padded(Insets.of(unit * 2 / 3, unit * 3 / 4)).flexible())
        .standingFor(
            new Part(
                notification.id(),
                Notification.DEFAULT_ACTION,
                (notification.summary() + "\n" + metrics.plain(notification.body())).strip()));
  }

  private Widget button(Notification notification, Notification.Action action, int unit) {
    return look.text(action.label())
        .aligned(0.5)
        .padded(Insets.of(unit / 3, unit / 2))
        .filled(look.theme().shade(0.14), look.px(look.theme().radius() / 2))
        .standingFor(new Part(notification.id(), action.key(), action.label()))
        .flexible();
  }
}
