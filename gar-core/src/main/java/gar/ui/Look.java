package gar.ui;

/** A theme on a screen of some density, with the parts that all of gar's popups are made of. */
public record Look(Theme theme, double scale, boolean isComposited) {
  /** Scales a length from 96 dpi to the screen. No line vanishes by that. */
  public static int scaled(int pixels, double scale) {
    return pixels == 0 ? 0 : Math.max(1, (int) Math.round(pixels * scale));
  }

  public int px(int pixels) {
    return scaled(pixels, scale);
  }

  public Font font() {
    return new Font(theme.font(), scale);
  }

  public Widget.Text text(String text) {
    return Widget.text(text, font(), theme.foreground());
  }

  public Widget.Text heading(String text) {
    return Widget.text(text, font().bold(), theme.foreground());
  }

  public Widget.Text muted(String text) {
    return Widget.text(text, font(), theme.muted());
  }

  /** Puts the background and the thin border of a popup around its content. */
  public Widget panel(Widget content) {
    return content
        .bordered(theme.rule(), Insets.all(px(1)), px(theme.radius()))
        .filled(theme.background(), px(theme.radius()));
  }

  /** Makes a line that parts the sections of a popup. */
  public Widget rule() {
    return Widget.nothing().filled(theme.rule(), 0).sized(0, px(1));
  }

  /** Makes a bar that is filled to a {@code percent} from 0 to 100. */
  public Widget gauge(int percent) {
    int radius = theme.radius() == 0 ? 0 : px(3);
    return Widget.row(
            0,
            new Widget.Flexible(Widget.nothing().filled(theme.accent(), radius), percent),
            new Widget.Flexible(Widget.nothing(), 100 - percent))
        .filled(theme.shade(0.2), radius)
        .sized(0, px(6));
  }

  /** Says whether popups have round corners that a compositor can smooth. */
  public boolean hasSmoothCorners() {
    return isComposited && theme.radius() > 0;
  }
}
