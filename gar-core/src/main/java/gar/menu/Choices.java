package gar.menu;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All the lines of a list, prepared for searching. With many lines that takes long, so it is done
 * off the event loop.
 */
public final class Choices {
  private static final int KINDS = Match.values().length;
  private static final int AGES = RecentChoices.MAX_SIZE + 1;

  /**
   * The result of a search. Two are equal only if they are the same, since comparing them would
   * take long.
   */
  public static final class Search {
    /** The lines that match, the best first. Equals keep their order. */
    public final List<Choice> found;

    private final String query;
    private final List<Match> matches;

    private Search(String query, List<Match> matches, List<Choice> found) {
      this.query = query;
      this.matches = matches;
      this.found = found;
    }
  }

  private final List<Choice> all;
  private final String[] texts;
  private final String[] keywords;

  /** How many other things have been chosen since each line was. */
  private final int[] ages;

  private final boolean beginsWithRecent;

  /**
   * With {@code beginsWithRecent}, what was chosen lately comes first even before anything is
   * typed.
   */
  public Choices(List<Choice> all, RecentChoices recent, boolean beginsWithRecent) {
    this.all = all;
    this.beginsWithRecent = beginsWithRecent;
    texts = new String[all.size()];
    keywords = new String[all.size()];
    ages = new int[all.size()];
    Map<String, Integer> ageByKey = new HashMap<>();
    recent.keys().forEach(key -> ageByKey.put(key, ageByKey.size()));
    for (int i = 0; i < texts.length; i++) {
      Choice choice = all.get(i);
      texts[i] = SearchText.fold(choice.text());
      keywords[i] = SearchText.fold(choice.keywords());
      ages[i] = ageByKey.getOrDefault(choice.key(), AGES - 1);
    }
  }

  public int size() {
    return all.size();
  }

  /** Finds the lines that match what was typed. */
  public Search search(String typed) {
    return search(typed, new Search("", List.of(), List.of()));
  }

  /**
   * Does the same, sooner if the user has typed on since an {@code earlier} search of these lines.
   */
  public Search search(String typed, Search earlier) {
    String query = SearchText.query(typed);
    if (query.isEmpty() && !beginsWithRecent) {
      return new Search(query, List.of(), all);
    }
    boolean narrows = !earlier.query.isEmpty() && query.startsWith(earlier.query);
    Match[] matches = new Match[texts.length];
    for (int i = 0; i < matches.length; i++) {
      matches[i] =
          query.isEmpty()
              ? Match.PREFIX
              : narrows
                  ? earlier.matches.get(i).narrowed(query, texts[i], keywords[i])
                  : Match.of(query, texts[i], keywords[i]);
    }
    return new Search(query, Arrays.asList(matches), ranked(matches));
  }

  /** There are few ranks and may be 100,000 lines, so the lines are counted into their places. */
  private List<Choice> ranked(Match[] matches) {
    int[] starts = new int[rank(Match.NONE, AGES - 1) + 2];
    for (int i = 0; i < matches.length; i++) {
      starts[rank(matches[i], ages[i]) + 1]++;
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    Choice[] found = new Choice[starts[rank(Match.NONE, 0)]];
    for (int i = 0; i < matches.length; i++) {
      if (matches[i] != Match.NONE) {
        found[starts[rank(matches[i], ages[i])]++] = all.get(i);
      }
    }
    return Collections.unmodifiableList(Arrays.asList(found));
  }

  private static int rank(Match match, int age) {
    return (match.tier * AGES + age) * KINDS + match.ordinal();
  }
}
