package gar.api;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a user most likely meant. */
public final class Suggestions {
  private static final int MAX_NAME_LENGTH = 64;

  private Suggestions() {}

  /** " (did you mean x?)", or nothing if no name is near. */
  public static String suggestion(String name, Collection<String> known) {
    if (name.length() > MAX_NAME_LENGTH) {
      return "";
    }
    String best = null;
    int least = Math.max(2, name.length() / 2) + 1;
    for (String candidate : known) {
      int edits = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      int distance = name.length() > 3 && candidate.startsWith(name) ? Math.min(edits, 2) : edits;
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best == null ? "" : " (did you mean " + best + "?)";
  }

  /** Suggests a known name only if one slip of a finger lies between the two. */
  public static String forTypo(String name, Collection<String> known) {
    return name.length() > MAX_NAME_LENGTH
        ? ""
        : suggestion(
            name, known.stream().filter(each -> distance(name, each) == 1).sorted().toList());
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two names. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
