package gar.config;

import gar.model.Hints;
import gar.model.Verdict;
import java.util.ArrayList;
import java.util.List;

/** A config's rules, in order. */
final class Rules {
  private final List<Rule> rules = new ArrayList<>();

  void add(Rule rule) {
    rules.add(rule);
  }

  Verdict judge(Hints hints) {
    Verdict verdict = Verdict.NONE;
    for (Rule rule : rules) {
      verdict = rule.matches(hints) ? verdict.then(rule.verdict()) : verdict;
    }
    return verdict;
  }
}
