package gar.config.lua;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.i3.command.Criteria;
import gar.lua.Args;
import gar.lua.LuaStrings;
import gar.model.Client;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.State;
import gar.rules.PatternMistakes;
import gar.rules.Rule;
import gar.rules.RuleActions;
import gar.rules.WindowMatch;
import gar.tree.WindowId;
import gar.view.Queries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/**
 * Reads what {@code gar.rule} is given, and the {@code window} of a binding: tables, or functions
 * of the window.
 */
final class LuaRules {
  private final LuaRunner runner;
  private final LuaActions actions;
  private final Consumer<String> warn;

  LuaRules(LuaRunner runner, LuaActions actions, Consumer<String> warn) {
    this.runner = runner;
    this.actions = actions;
    this.warn = warn;
  }

  /**
   * An unknown name skips the rule, with a warning. {@code usesWorkspace} hears of one that a table
   * names.
   */
  Optional<Rule> rule(Args args, Consumer<WorkspaceKey> usesWorkspace) {
    String source = runner.lua.position();
    if (args.get(2).isfunction()) {
      Function<Client, RuleEffects> effects =
          ofWindow(args.get(2), result -> effects(result, source), RuleEffects.NONE);
      return match(tableOrFunction(args), "rule")
          .map(match -> new Rule.OnOpening(match, effects, false));
    }
    LuaValue given = tableOrFunction(args);
    Map<?, ?> fields = fields(args.table(2), "argument 2");
    Optional<WindowMatch> match =
        match(given, "rule").filter(found -> isSound(RuleActions.fault(fields), "rule"));
    if (match.isEmpty()) {
      return Optional.empty();
    }
    RuleEffects effects = RuleActions.parse(fields, source);
    effects.find(RuleAction.WORKSPACE).ifPresent(usesWorkspace);
    for (Parameter<Length> side : List.of(RuleAction.WIDTH, RuleAction.HEIGHT)) {
      if (effects.find(side).equals(Optional.of(new Length.Pixels(1)))) {
        warn.accept(
            "A " + side.name() + " of 1 is one pixel; for the whole work area write \"100%\"");
      }
    }
    return Optional.of(new Rule.OnOpening(match.get(), client -> effects, given.isstring()));
  }

  /** Empty if a name is wrong, with a warning that the {@code owner} is skipped. */
  Optional<WindowMatch> match(LuaValue given, String owner) {
    if (given.isfunction()) {
      Function<Client, Boolean> test = ofWindow(given, LuaValue::toboolean, false);
      return Optional.of(new WindowMatch(given, List.of((state, client) -> test.apply(client))));
    }
    if (given instanceof LuaString) {
      return Optional.of(Criteria.parse(LuaStrings.from(given)).match());
    }
    Map<?, ?> fields = fields(given, "the match");
    fields.forEach(
        (key, value) -> {
          for (Object each : value instanceof List<?> list ? list : List.of(value)) {
            if (each instanceof String pattern) {
              PatternMistakes.find(key.toString(), pattern).ifPresent(warn);
            }
          }
        });
    return isSound(WindowMatch.fault(fields), owner)
        ? Optional.of(WindowMatch.ofTable(fields))
        : Optional.empty();
  }

  /** A table of names and values, as a plain one. */
  Map<?, ?> fields(LuaValue table, String what) {
    Object plain = runner.lua.toPlain(table);
    if (!table.istable() || (plain instanceof List<?> list && !list.isEmpty())) {
      throw CommandException.expected(what, "a table of name = value", plain);
    }
    return plain instanceof Map<?, ?> fields ? fields : Map.of();
  }

  private static LuaValue tableOrFunction(Args args) {
    return args.get(1).isfunction() || args.get(1) instanceof LuaString
        ? args.get(1)
        : args.table(1);
  }

  private boolean isSound(Optional<String> fault, String owner) {
    fault.ifPresent(reason -> warn.accept(reason + "; the " + owner + " is skipped"));
    return fault.isEmpty();
  }

  private RuleEffects effects(LuaValue result, String source) {
    try {
      Map<?, ?> fields =
          result.toboolean() ? fields(result, "what a rule's function returns") : Map.of();
      RuleActions.fault(fields)
          .ifPresent(
              reason -> {
                throw new CommandException(reason);
              });
      return RuleActions.parse(fields, source);
    } catch (CommandException failure) {
      throw failure.withReason(source + ": " + failure.reason());
    }
  }

  /**
   * A function that fails is reported, and gives {@code otherwise}, so that the window still opens.
   */
  private <R> Function<Client, R> ofWindow(
      LuaValue function, Function<LuaValue, R> read, R otherwise) {
    actions.keep(function);
    Function<LuaValue, R> call =
        runner.disableAfterTimeouts(
            window -> runner.run(LuaRunner.Purpose.RULE, () -> read.apply(function.call(window))),
            otherwise);
    return client -> {
      try {
        return call.apply(window(client.id(), client.hints()));
      } catch (CommandException failure) {
        runner.context.runner().failures().accept(failure.reason());
        return otherwise;
      }
    };
  }

  /** A window that gar has yet to place has only what its application says. */
  private LuaValue window(WindowId id, Hints hints) {
    State state = runner.context.runner().store().state();
    LuaValue window =
        state.find(id).isPresent() ? runner.toLua(() -> Queries.window(state, id)) : new LuaTable();
    Map.of(
            "id",
            id.value(),
            "window_id",
            id.value(),
            "title",
            hints.title(),
            "class",
            hints.className(),
            "instance",
            hints.instance(),
            "role",
            hints.role(),
            "type",
            EnumNames.of(hints.type()))
        .forEach((field, value) -> window.set(field, runner.lua.toLua(value)));
    window.set("pid", runner.lua.toLua(hints.pid() == 0 ? null : hints.pid()));
    return window;
  }
}
