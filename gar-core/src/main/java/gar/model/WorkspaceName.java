package gar.model;

/**
 * What a workspace is called.
 *
 * @param original the name before any {@code rename_workspace}, by which the config knows it
 * @param listed whether it has a number and stays when it is empty; otherwise it was made on demand
 */
public record WorkspaceName(String text, String original, boolean listed) {
  public static final int NO_NUMBER = -1;
  private static final int MAX_DIGITS = 10;

  public static WorkspaceName of(String text, boolean listed) {
    return new WorkspaceName(text, text, listed);
  }

  /** The number that a name begins with, or {@link #NO_NUMBER}. */
  public static int numberIn(String name) {
    int digits = 0;
    while (digits < name.length() && name.charAt(digits) >= '0' && name.charAt(digits) <= '9') {
      digits++;
    }
    long number =
        digits == 0 || digits > MAX_DIGITS ? NO_NUMBER : Long.parseLong(name, 0, digits, 10);
    return number > Integer.MAX_VALUE ? NO_NUMBER : (int) number;
  }

  public WorkspaceName renamed(String other) {
    return new WorkspaceName(other, original, listed);
  }
}
