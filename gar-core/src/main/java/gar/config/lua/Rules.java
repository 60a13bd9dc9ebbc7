package gar.config.lua;

import gar.config.Rule;
import gar.model.Hints;
import gar.model.RuleEffects;
import java.util.ArrayList;
import java.util.List;

/** A config's rules, in order. */
final class Rules {
  private final List<Rule> rules = new ArrayList<>();

  void add(Rule rule) {
    rules.add(rule);
  }

  RuleEffects applyRules(Hints hints) {
    RuleEffects ruleEffects = RuleEffects.NONE;
    for (Rule rule : rules) {
      ruleEffects = rule.matches(hints) ? ruleEffects.then(rule.ruleEffects()) : ruleEffects;
    }
    return ruleEffects;
  }
}
