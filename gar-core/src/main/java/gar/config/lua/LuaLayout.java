package gar.config.lua;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.LayoutFunction;
import gar.layout.Sketch;
import gar.tree.Container;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A function of {@code gar.add_layout}, and the check of the tree that it returns. */
final class LuaLayout implements LayoutFunction {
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
  public boolean readsWindows() {
    return !(function instanceof LuaClosure closure)
        || closure.p.numparams > 3
        || closure.p.is_vararg != 0;
  }

  @Override
  public @Nullable Sketch arrange(Arguments arguments) {
    try {
      Rect area = arguments.area();
      Varargs given =
          LuaValue.varargsOf(
              new LuaValue[] {
                LuaValue.valueOf(arguments.count()),
                runner.lua.toLua(
                    Map.of(
                        "x",
                        area.x(),
                        "y",
                        area.y(),
                        "width",
                        area.width(),
                        "height",
                        area.height())),
                LuaValue.valueOf(arguments.ratio()),
                runner.lua.toLua(
                    Lists.map(
                        arguments.windows(),
                        window ->
                            Map.of(
                                "id",
                                window.id().value(),
                                "class",
                                window.className(),
                                "instance",
                                window.instance())))
              });
      return checked(
          runner
              .run(
                  LuaRunner.Purpose.LAYOUT,
                  () -> Optional.ofNullable(runner.lua.toPlain(function.invoke(given).arg1())))
              .orElse(null),
          arguments.count());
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

  private Sketch checked(@Nullable Object tree, int count) {
    try {
      BitSet named = new BitSet();
      Sketch root = node(tree, count, named, 1);
      if (root == null || named.cardinality() < count) {
        throw new CommandException(
            "its tree leaves out window " + named.nextClearBit(1) + " of " + count);
      }
      return root;
    } catch (CommandException failure) {
      throw failure.withReason(source + ": " + failure.reason());
    }
  }

  /** Reads one part of the tree, and gives null for a container with no children. */
  private static @Nullable Sketch node(@Nullable Object plain, int count, BitSet named, int depth) {
    if (plain instanceof Boolean flag && !flag) {
      return new Sketch.Empty();
    } else if (plain instanceof Number) {
      int number = ValueType.integer(1, count).parse("a window in its tree", plain);
      if (named.get(number)) {
        throw new CommandException("its tree names window " + number + " twice");
      }
      named.set(number);
      return new Sketch.Tile(number - 1);
    } else if (plain instanceof Map<?, ?> fields
        && FIELDS.containsAll(fields.keySet())
        && fields.get("children") instanceof List<?> children) {
      if (depth > Container.MAX_DEPTH) {
        throw new CommandException(
            "its tree is nested deeper than the limit of " + Container.MAX_DEPTH);
      }
      List<Double> weights = weights(fields.get("weights"), children.size());
      List<Sketch> placed = new ArrayList<>();
      List<Double> shares = new ArrayList<>();
      for (int i = 0; i < children.size(); i++) {
        Sketch child = node(children.get(i), count, named, depth + 1);
        if (child != null) {
          placed.add(child);
          shares.add(weights.get(i));
        }
      }
      return placed.isEmpty()
          ? null
          : branch(
              ValueType.oneOf(ContainerKind.values()).parse("kind", fields.get("kind")),
              placed,
              shares);
    }
    throw CommandException.expected(
        "each part of its tree",
        "a window's number, false, or a table of kind, children (a list with no holes) and weights",
        plain);
  }

  private static Sketch branch(ContainerKind kind, List<Sketch> children, List<Double> weights) {
    if (!kind.isSplit() && Lists.any(children, tab -> !tab.hasTile())) {
      throw new CommandException("a tab in its tree has no window");
    }
    return new Sketch.Branch(kind, List.copyOf(children), List.copyOf(weights));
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
