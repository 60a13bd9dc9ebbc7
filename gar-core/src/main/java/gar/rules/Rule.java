package gar.rules;

import gar.model.Hints;
import gar.model.RuleEffects;
import gar.tree.WindowId;
import java.util.function.BiFunction;

/**
 * What {@code gar.rule} makes: which windows, and what is then done to each.
 *
 * @param yields whether earlier rules win over it, as among i3's assignments
 */
public record Rule(
    WindowMatch match, BiFunction<WindowId, Hints, RuleEffects> effects, boolean yields) {}
