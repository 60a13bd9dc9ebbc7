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

  /** Lists the lines that match what was typed, the best first. Equals keep their order. */
  public List<Choice> search(String typed) {
    String query = SearchText.fold(typed.strip());
    if (query.isEmpty() && !beginsWithRecent) {
      return all;
    }
    // There are few ranks and may be 100,000 lines, so the lines are counted into their places.
    int[] ranks = new int[texts.length];
    int[] starts = new int[rank(Match.NONE, AGES - 1) + 2];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] =
          rank(query.isEmpty() ? Match.PREFIX : Match.of(query, texts[i], keywords[i]), ages[i]);
      starts[ranks[i] + 1]++;
    }
    Arrays.setAll(starts, rank -> rank == 0 ? 0 : starts[rank - 1] + starts[rank]);
    int unmatched = rank(Match.NONE, 0);
    Choice[] found = new Choice[starts[unmatched]];
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] < unmatched) {
        found[starts[ranks[i]]++] = all.get(i);
      }
    }
    return Collections.unmodifiableList(Arrays.asList(found));
  }

  private static int rank(Match match, int age) {
    return (match.tier * AGES + age) * KINDS + match.ordinal();
  }
}
