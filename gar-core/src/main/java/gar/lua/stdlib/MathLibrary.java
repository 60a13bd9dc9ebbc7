package gar.lua.stdlib;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import java.util.Random;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code math}. */
final class MathLibrary extends Library {
  private final Random random = new Random();

  MathLibrary(Interpreter lua) {
    super(lua);
  }

  LuaTable table() {
    LuaTable math =
        define(
            new LuaTable(),
            "abs acos asin atan atan2 ceil cos cosh deg exp floor fmod frexp ldexp log log10 max min modf pow rad random randomseed sin sinh sqrt tan tanh");
    math.rawset("huge", LuaValue.valueOf(Double.POSITIVE_INFINITY));
    math.rawset("pi", LuaValue.valueOf(Math.PI));
    return math;
  }

  @Override
  protected Varargs call(String name, Args args) {
    if (name.equals("random")) {
      return LuaValue.valueOf(random(args));
    }
    double x = args.number(1);
    return switch (name) {
      case "frexp" -> {
        int exponent = x == 0 || !Double.isFinite(x) ? 0 : exponent(x) + 1;
        yield pair(Math.scalb(x, -exponent), exponent);
      }
      case "modf" -> pair(x < 0 ? Math.ceil(x) : Math.floor(x), Double.isInfinite(x) ? 0 : x % 1);
      case "randomseed" -> {
        random.setSeed((long) x);
        yield LuaValue.NONE;
      }
      default -> LuaValue.valueOf(compute(name, x, args));
    };
  }

  private static double compute(String name, double x, Args args) {
    return switch (name) {
      case "abs" -> Math.abs(x);
      case "acos" -> Math.acos(x);
      case "asin" -> Math.asin(x);
      case "atan" -> Math.atan(x);
      case "atan2" -> Math.atan2(x, args.number(2));
      case "ceil" -> Math.ceil(x);
      case "cos" -> Math.cos(x);
      case "cosh" -> Math.cosh(x);
      case "deg" -> Math.toDegrees(x);
      case "exp" -> Math.exp(x);
      case "floor" -> Math.floor(x);
      case "fmod" -> x % args.number(2);
      case "ldexp" -> Math.scalb(x, args.integer(2));
      case "log" ->
          !args.has(2)
              ? Math.log(x)
              : args.number(2) == 10 ? Math.log10(x) : Math.log(x) / Math.log(args.number(2));
      case "log10" -> Math.log10(x);
      case "max" ->
          IntStream.rangeClosed(2, args.count()).mapToDouble(args::number).reduce(x, Math::max);
      case "min" ->
          IntStream.rangeClosed(2, args.count()).mapToDouble(args::number).reduce(x, Math::min);
      case "pow" -> Math.pow(x, args.number(2));
      case "rad" -> Math.toRadians(x);
      case "sin" -> Math.sin(x);
      case "sinh" -> Math.sinh(x);
      case "sqrt" -> Math.sqrt(x);
      case "tan" -> Math.tan(x);
      case "tanh" -> Math.tanh(x);
      default -> throw undefined(name);
    };
  }

  private double random(Args args) {
    if (args.count() == 0) {
      return random.nextDouble();
    } else if (args.count() > 2) {
      throw watchdog.raise("wrong number of arguments");
    }
    double least = args.count() == 1 ? 1 : args.number(1);
    double most = args.number(args.count());
    args.require(least <= most, args.count(), "interval is empty");
    return Math.floor(random.nextDouble() * (most - least + 1)) + least;
  }

  /** Java gives all subnormal numbers the same exponent, so they are scaled first. */
  private static int exponent(double x) {
    return Math.abs(x) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(x, 64)) - 64
        : Math.getExponent(x);
  }

  private static Varargs pair(double first, double second) {
    return LuaValue.varargsOf(LuaValue.valueOf(first), LuaValue.valueOf(second));
  }
}
