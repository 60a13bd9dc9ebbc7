package gar.ui.views;

import java.util.OptionalInt;

/**
 * Something that gar tells the user.
 *
 * @param heading may be empty
 * @param isProblem whether it is marked in the urgent colour
 * @param progress from 0 to 100, if it has a gauge
 */
public record Notice(String heading, String text, boolean isProblem, OptionalInt progress) {
  public static Notice problem(String heading, String text) {
    return new Notice(heading, text, true, OptionalInt.empty());
  }

  public String plainText() {
    return heading.isEmpty() ? text : heading + "\n" + text;
  }
}
