package gar.lua;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.luaj.vm2.LuaValue;

/**
 * Stands in for the left operand of a comparison of unlike values, and answers through their
 * metamethod.
 */
public final class MixedComparison extends LuaValue {
  private final BooleanSupplier answer;

  private MixedComparison(BooleanSupplier answer) {
    this.answer = answer;
  }

  /** Empty if neither value has a metamethod for it. */
  public static Optional<LuaValue> of(LuaValue left, LuaValue right, boolean orEqual) {
    LuaValue less = left.metatag(LT).optvalue(right.metatag(LT));
    LuaValue own = orEqual ? left.metatag(LE).optvalue(right.metatag(LE)) : less;
    if (own.isnil() && less.isnil()) {
      return Optional.empty();
    }
    return Optional.of(
        new MixedComparison(
            () ->
                own.isnil()
                    ? !less.call(right, left).toboolean()
                    : own.call(left, right).toboolean()));
  }

  @Override
  public boolean lt_b(LuaValue other) {
    return answer.getAsBoolean();
  }

  @Override
  public boolean lteq_b(LuaValue other) {
    return answer.getAsBoolean();
  }

  @Override
  public int type() {
    return TUSERDATA;
  }

  @Override
  public String typename() {
    return "userdata";
  }
}
