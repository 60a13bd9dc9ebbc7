package gar.paint;

/**
 * Something that gar tells the user.
 *
 * @param heading may be empty
 * @param isProblem whether it is drawn in the urgent colour
 */
public record Notice(String heading, String text, boolean isProblem) {
  public String plainText() {
    return heading.isEmpty() ? text : heading + "\n" + text;
  }
}
