package gar.menu;

/**
 * How well a text answers a query, from the best to the worst. Both have been through {@link
 * SearchText}.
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
            && startsAWord(query, keywords, keywords.indexOf(query))
        ? KEYWORD
        : match;
  }

  private static Match kindOf(String query, String text) {
    int first = text.indexOf(query);
    if (first == 0) {
      return query.length() == text.length() ? WHOLE : PREFIX;
    } else if (startsAWord(query, text, first)) {
      return WORD;
    }
    return query.length() > 1 && isMadeOfWordStarts(query, text)
        ? WORD_STARTS
        : first > 0 ? INSIDE : SCATTERED;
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

  /** Looks at each place of the query in the text, from the {@code first} on. */
  private static boolean startsAWord(String query, String text, int first) {
    int at = first;
    while (at >= 0 && !isWordStart(text, at)) {
      at = text.indexOf(query, at + 1);
    }
    return at >= 0;
  }

  /** Lets each word in turn take as much of the query as it begins with. */
  private static boolean isMadeOfWordStarts(String query, String text) {
    int taken = 0;
    for (int at = text.indexOf(query.charAt(0));
        at >= 0;
        at = text.indexOf(query.charAt(taken), at)) {
      if (!isWordStart(text, at)) {
        at++;
        continue;
      }
      while (taken < query.length()
          && at < text.length()
          && text.charAt(at) == query.charAt(taken)) {
        at++;
        taken++;
      }
      while (taken < query.length() && query.charAt(taken) == ' ') {
        taken++;
      }
      if (taken == query.length()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWordStart(String text, int at) {
    return at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1));
  }
}
