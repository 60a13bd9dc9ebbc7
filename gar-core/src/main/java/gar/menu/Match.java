package gar.menu;

import java.util.Arrays;

/**
 * How well a text answers a query, from the best to the worst. Both have been through {@link
 * SearchText}, and the query is not empty.
 */
public enum Match {
  WHOLE(0),
  PREFIX(1),
  /** The query stands at the start of a later word. */
  WORD(1),
  /** The query is made of the starts of several words, as "ted" is of "text editor". */
  WORD_STARTS(1),
  /** The query stands at the start of a word that describes the text. */
  KEYWORD(2),
  INSIDE(3),
  /** The letters of the query come in order, with others between them. */
  SCATTERED(3),
  NONE(4);

  /** Among the matches of one tier, what was chosen lately comes first. */
  final int tier;

  Match(int tier) {
    this.tier = tier;
  }

  public static Match of(String query, String text, String keywords) {
    Match match = hasInOrder(query, text) ? kindOf(query, text) : NONE;
    return match.tier > KEYWORD.tier
            && !keywords.isEmpty()
            && placeOf(query, keywords).tier < KEYWORD.tier
        ? KEYWORD
        : match;
  }

  /**
   * Gives the match of a query that begins with the one that had this match. A longer query never
   * matches better, which spares most of the work.
   */
  Match narrowed(String longer, String text, String keywords) {
    if (this == SCATTERED || this == NONE) {
      return this == SCATTERED && hasInOrder(longer, text) ? SCATTERED : NONE;
    }
    return of(longer, text, keywords);
  }

  private static Match kindOf(String query, String text) {
    Match place = placeOf(query, text);
    return place.tier > WORD_STARTS.tier && query.length() > 1 && isMadeOfWordStarts(query, text)
        ? WORD_STARTS
        : place;
  }

  /**
   * Finds the best place at which the query stands in one piece. Without one it is {@link
   * #SCATTERED}.
   */
  private static Match placeOf(String query, String text) {
    Match best = SCATTERED;
    for (int at = text.indexOf(query.charAt(0));
        at >= 0;
        at = text.indexOf(query.charAt(0), at + 1)) {
      if (text.startsWith(query, at)) {
        if (isWordStart(text, at)) {
          return at > 0 ? WORD : query.length() == text.length() ? WHOLE : PREFIX;
        }
        best = INSIDE;
      }
    }
    return best;
  }

  private static boolean hasInOrder(String query, String text) {
    int at = -1;
    for (int i = 0; i < query.length(); i++) {
      at = text.indexOf(query.charAt(i), at + 1);
      if (at < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lets each word take any part of the query that it begins with. Once words have made the first n
   * letters, the next word is looked for at {@code from[n]} or later. A space may be left out.
   */
  private static boolean isMadeOfWordStarts(String query, String text) {
    int[] from = new int[query.length() + 1];
    Arrays.fill(from, 1, from.length, text.length());
    for (int taken = 0; taken < query.length(); taken++) {
      char letter = query.charAt(taken);
      if (letter == ' ') {
        from[taken + 1] = Math.min(from[taken + 1], from[taken]);
      }
      for (int at = text.indexOf(letter, from[taken]); at >= 0; at = text.indexOf(letter, at + 1)) {
        int reached = isWordStart(text, at) ? endOfSharedPart(query, taken, text, at) : taken;
        if (reached == query.length()) {
          return true;
        }
        for (int next = taken + 1; next <= reached; next++) {
          from[next] = Math.min(from[next], at + 1);
        }
      }
    }
    return false;
  }

  /** Gives the place in the query at which it first differs from the text, from two places on. */
  private static int endOfSharedPart(String query, int inQuery, String text, int inText) {
    int end = inQuery;
    for (int at = inText;
        end < query.length() && at < text.length() && query.charAt(end) == text.charAt(at);
        at++) {
      end++;
    }
    return end;
  }

  private static boolean isWordStart(String text, int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return (before < 'a' || before > 'z')
        && !Character.isLetterOrDigit(before); // The first test is only for speed.
  }
}
