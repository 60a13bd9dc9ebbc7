package gar.menu;

import gar.geometry.Rect;
import gar.model.Client;
import gar.tree.WindowId;
import gar.ui.Icon;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.Widget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A window as the switcher and the overview show it. It has no {@code thumbnail} if it was never
 * seen.
 */
public record WindowCard(
    WindowId id,
    String title,
    String className,
    @Nullable Icon icon,
    Widget.@Nullable Thumbnail thumbnail) {
  /** A window's card on the screen. */
  public record Shown(WindowId id, String text, boolean isSelected) implements Item {
    @Override
    public Optional<WindowId> window() {
      return Optional.of(id);
    }
  }

  public static WindowCard of(
      Client client, Optional<Icon> icon, Optional<Widget.Thumbnail> thumbnail) {
    return new WindowCard(
        client.id(),
        titleOf(client),
        client.hints().className(),
        icon.orElse(null),
        thumbnail.orElse(null));
  }

  /** Gives a window's title, or its class if it has none. */
  public static String titleOf(Client client) {
    return client.hints().title().isBlank() ? client.hints().className() : client.hints().title();
  }

  /** Gives the side of the largest icon that a card shows. */
  public static int iconSide(Look look) {
    return 3 * MenuParts.unit(look);
  }

  /** Makes the window's picture, or else its icon on a plain ground. */
  Widget picture(Rect size, Look look) {
    int side = Math.min(iconSide(look), Math.min(size.width(), size.height()) * 3 / 5);
    return thumbnail != null ? thumbnail : icon(side, look).filled(look.theme().shade(0.1), 0);
  }

  /** Makes a line with the icon and the title. */
  Widget label(Look look) {
    int unit = MenuParts.unit(look);
    return Widget.row(unit * 2 / 5, icon(unit * 9 / 8, look), look.text(title).flexible());
  }

  private Widget icon(int side, Look look) {
    return MenuParts.icon(icon, className + title, side, look);
  }
}
