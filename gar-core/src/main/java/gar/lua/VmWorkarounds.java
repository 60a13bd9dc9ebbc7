package gar.lua;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.MathLib;
import org.luaj.vm2.lib.jse.JseMathLib;

/** Prepares the operands of those instructions that LuaJ would carry out otherwise than PUC Lua. */
final class VmWorkarounds {
  private static final int LARGE_STRING = 32 << 10;

  /** As in PUC Lua, a constructor's length counts its holes, so {@code unpack({...})} works. */
  private static final class ConstructedTable extends LuaTable {
    private int listed;

    @Override
    public int rawlen() {
      return listed > 0 && !rawget(listed).isnil() && rawget(listed + 1).isnil()
          ? listed
          : super.rawlen();
    }
  }

  private final LongConsumer reserveMemory;

  /** Restores the registers that were converted for the last instruction. */
  private final List<Runnable> loans = new ArrayList<>();

  VmWorkarounds(LongConsumer reserveMemory) {
    this.reserveMemory = reserveMemory;
  }

  /** To be called while {@code level} still stands at the instruction before. */
  void prepare(LuaStack.StackFrame level, int pc, int top) {
    if (!loans.isEmpty()) {
      loans.forEach(Runnable::run);
      loans.clear();
    }
    LuaValue[] registers = level.registers;
    int[] code = level.function.p.code;
    if (pc == level.pc + 1 && Lua.GET_OPCODE(code[level.pc]) == Lua.OP_NEWTABLE) {
      registers[Lua.GETARG_A(code[level.pc])] = new ConstructedTable();
    }
    int a = Lua.GETARG_A(code[pc]);
    int b = Lua.GETARG_B(code[pc]);
    int c = Lua.GETARG_C(code[pc]);
    switch (Lua.GET_OPCODE(code[pc])) {
      case Lua.OP_CONCAT -> join(registers, b, c);
      case Lua.OP_ADD, Lua.OP_SUB, Lua.OP_MUL, Lua.OP_DIV, Lua.OP_MOD, Lua.OP_POW -> {
        if (operand(level, b).isstring() && operand(level, c).isstring()) {
          coerce(level, b, a);
          coerce(level, c, a);
        }
      }
      case Lua.OP_UNM -> coerce(level, b, a);
      case Lua.OP_LT -> compareByMetamethod(level, b, c, false);
      case Lua.OP_LE -> compareByMetamethod(level, b, c, true);
      case Lua.OP_FORPREP ->
          IntStream.range(a, a + 3).forEach(register -> coerce(level, register, register));
      case Lua.OP_SETLIST -> {
        if (c > 0 && registers[a] instanceof ConstructedTable table) {
          table.listed = (c - 1) * Lua.LFIELDS_PER_FLUSH + (b == 0 ? top - a - 1 : b);
        }
      }
      default -> {}
    }
  }

  /** LuaJ would join 1/3 as a float, and doubling a string outruns the count of instructions. */
  private void join(LuaValue[] registers, int first, int last) {
    long bytes = 0;
    boolean plain = true;
    for (int i = first; i <= last; i++) {
      plain &= registers[i].isstring();
    }
    for (int i = first; plain && i <= last; i++) {
      registers[i] =
          registers[i] instanceof LuaDouble
              ? LuaStrings.of(LuaStrings.from(registers[i]))
              : registers[i];
      bytes += registers[i] instanceof LuaString string ? string.m_length : 0;
    }
    if (bytes > LARGE_STRING) {
      reserveMemory.accept(2 * bytes);
    }
  }

  /** LuaJ takes no "5\n" for a number, which is what reading a file or a command gives. */
  private void coerce(LuaStack.StackFrame level, int operand, int result) {
    if (operand(level, operand) instanceof LuaString text) {
      // LuaJ reads past the end of "0x", so it is given another text that is no number.
      LuaValue unparsed =
          text.tojstring().strip().equalsIgnoreCase("0x") ? LuaValue.valueOf("x") : text;
      lend(level, operand, Numbers.parse(text).optvalue(unparsed), operand != result);
    }
  }

  /** LuaJ asks no metamethod when a number or a string is compared with something else. */
  private void compareByMetamethod(LuaStack.StackFrame level, int b, int c, boolean orEqual) {
    LuaValue left = operand(level, b);
    LuaValue right = operand(level, c);
    if (left.isstring() != right.isstring()) {
      MixedComparison.of(left, right, orEqual)
          .ifPresent(comparison -> lend(level, b, comparison, true));
    }
  }

  /**
   * Puts another value in a register or among the constants, for one instruction if it is to be
   * {@code restored}.
   */
  private void lend(LuaStack.StackFrame level, int operand, LuaValue value, boolean restored) {
    LuaValue[] values = Lua.ISK(operand) ? level.function.p.k : level.registers;
    int index = Lua.INDEXK(operand);
    LuaValue original = values[index];
    values[index] = value;
    if (restored) {
      loans.add(() -> values[index] = original);
    }
  }

  private static LuaValue operand(LuaStack.StackFrame level, int operand) {
    return Lua.ISK(operand) ? level.function.p.k[Lua.INDEXK(operand)] : level.registers[operand];
  }

  /** Without a library of its own for it, LuaJ only approximates a power. */
  static void useExactPowers() {
    MathLib.MATHLIB = new JseMathLib();
  }
}
