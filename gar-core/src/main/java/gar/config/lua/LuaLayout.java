package gar.config.lua;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.model.CustomLayout;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A function of {@code gar.add_layout}, and the check of the tree that it returns. */
final class LuaLayout implements CustomLayout.Arranger {
  private static final List<String> FIELDS = List.of("kind", "weights", "children");

  private final LuaRunner runner;
  private final String name;
  private final LuaValue function;
  private final String source;
  private boolean hasFailed;

  LuaLayout(LuaRunner runner, String name, LuaValue function) {
    this.runner = runner;
    this.name = name;
    this.function = function;
    this.source = runner.lua.position();
  }

  @Override
  public @Nullable Node arrange(int count, int width, int height, double ratio) {
    try {
      LuaValue area = runner.lua.toLua(Map.of("width", width, "height", height));
      return checked(
          runner
              .run(
                  LuaRunner.Purpose.LAYOUT,
                  () ->
                      Optional.ofNullable(
                          runner.lua.toPlain(
                              function.call(
                                  LuaValue.valueOf(count), area, LuaValue.valueOf(ratio)))))
              .orElse(null),
          count);
    } catch (CommandException failure) {
      if (!hasFailed) {
        runner
            .context
            .runner()
            .failures()
            .accept("the layout " + name + " has failed, so bsp is shown: " + failure.reason());
      }
      hasFailed = true;
      return null;
    }
  }

  private Node checked(@Nullable Object tree, int count) {
    try {
      BitSet named = new BitSet();
      Node root = node(tree, count, named, 1);
      if (root == null || named.cardinality() < count) {
        throw new CommandException(
            "its tree leaves out window " + named.nextClearBit(1) + " of " + count);
      }
      return root;
    } catch (CommandException failure) {
      throw failure.withReason(source + ": " + failure.reason());
    }
  }

  /** Null for a container with no children. */
  private static @Nullable Node node(@Nullable Object plain, int count, BitSet named, int depth) {
    if (plain instanceof Boolean flag && !flag) {
      return CustomLayout.EMPTY_PLACE;
    } else if (plain instanceof Number) {
      int number = ValueType.integer(1, count).parse("a window in its tree", plain);
      if (named.get(number)) {
        throw new CommandException("its tree names window " + number + " twice");
      }
      named.set(number);
      return new Leaf(new WindowId(number));
    } else if (plain instanceof Map<?, ?> fields
        && FIELDS.containsAll(fields.keySet())
        && fields.get("children") instanceof List<?> children) {
      if (depth > Container.MAX_DEPTH) {
        throw new CommandException(
            "its tree is nested deeper than the limit of " + Container.MAX_DEPTH);
      }
      List<Double> weights = weights(fields.get("weights"), children.size());
      List<Container.Child> placed = new ArrayList<>();
      for (int i = 0; i < children.size(); i++) {
        Node child = node(children.get(i), count, named, depth + 1);
        if (child != null) {
          placed.add(new Container.Child(child, weights.get(i)));
        }
      }
      return placed.isEmpty()
          ? null
          : container(
              ValueType.oneOf(ContainerKind.values()).parse("kind", fields.get("kind")), placed);
    }
    throw CommandException.expected(
        "each part of its tree",
        "a window's number, false, or a table of kind, children (a list with no holes) and weights",
        plain);
  }

  private static Container container(ContainerKind kind, List<Container.Child> children) {
    Container container = Container.of(kind).withChildren(Container.rescaled(children));
    if (container.isGroup()
        && container.nodes().stream()
            .anyMatch(tab -> tab.windows().stream().allMatch(CustomLayout.EMPTY_PLACE::holds))) {
      throw new CommandException("a tab in its tree has no window");
    }
    return container;
  }

  private static List<Double> weights(@Nullable Object given, int count) {
    if (given == null) {
      return Collections.nCopies(count, 1.0);
    } else if (given instanceof List<?> list && list.size() >= count) {
      return Lists.map(list, weight -> ValueType.number(1e-6, 1e9).parse("a weight", weight));
    }
    throw CommandException.expected(
        "weights", "a list with a number for each of the " + count + " children", given);
  }
}
