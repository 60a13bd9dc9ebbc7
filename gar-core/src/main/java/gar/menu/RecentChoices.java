package gar.menu;

import gar.collect.Lists;
import java.util.List;

/** The keys of what was chosen lately, the latest first. */
public record RecentChoices(List<String> keys) {
  public static final RecentChoices NONE = new RecentChoices(List.of());
  static final int MAX_SIZE = 50;

  public RecentChoices {
    keys = keys.stream().distinct().limit(MAX_SIZE).toList();
  }

  public RecentChoices with(String latest) {
    return new RecentChoices(Lists.inserting(keys, 0, latest));
  }
}
