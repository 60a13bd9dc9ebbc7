package gar.menu;

import gar.tree.WindowId;
import org.jspecify.annotations.Nullable;

/**
 * One line of a list.
 *
 * @param key by which it is remembered as chosen lately
 * @param detail stands beside the text, with less weight
 * @param keywords further words by which it is found
 * @param icon a name in the icon theme or a file, or nothing
 * @param window the window that it stands for, which has an icon of its own
 */
public record Choice(
    String key,
    String text,
    String detail,
    String keywords,
    String icon,
    @Nullable WindowId window) {
  /** Makes a line that is nothing but its text. */
  public static Choice of(String text) {
    return new Choice(text, text, "", "", "", null);
  }
}
