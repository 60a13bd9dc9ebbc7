package gar.lua;

import static java.util.Objects.requireNonNullElse;

import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** Words an instruction's failure as PUC Lua does, with the name of the variable at fault. */
final class ErrorMessages {
  private final Prototype code;
  private final LuaValue[] registers;
  private final int pc;

  private ErrorMessages(LuaStack.StackFrame level) {
    this.code = level.function.p;
    this.registers = level.registers;
    this.pc = level.pc;
  }

  /** What is wrong with the operands of a level's present instruction, if anything. */
  static String of(LuaStack.StackFrame level) {
    return new ErrorMessages(level).describe(level.function);
  }

  /** A diagnosis replaces only LuaJ's own complaint about operands. */
  static String choose(String message, String diagnosis) {
    boolean aboutOperands =
        message.startsWith("attempt to")
            || message.contains("index expected")
            || message.contains("not supported for");
    return aboutOperands && !diagnosis.isEmpty() ? diagnosis : message;
  }

  private String describe(LuaClosure function) {
    int instruction = code.code[pc];
    int a = Lua.GETARG_A(instruction);
    int b = Lua.GETARG_B(instruction);
    int c = Lua.GETARG_C(instruction);
    return switch (Lua.GET_OPCODE(instruction)) {
      case Lua.OP_CALL, Lua.OP_TAILCALL, Lua.OP_TFORCALL ->
          operand(a).isfunction() ? "" : attempt("call", a);
      case Lua.OP_GETTABLE, Lua.OP_SELF -> attempt("index", b);
      case Lua.OP_SETTABLE ->
          operand(a).istable() && operand(b).isnil() ? "table index is nil" : attempt("index", a);
      case Lua.OP_GETTABUP -> indexedUpvalue(function, b);
      case Lua.OP_SETTABUP -> indexedUpvalue(function, a);
      case Lua.OP_ADD, Lua.OP_SUB, Lua.OP_MUL, Lua.OP_DIV, Lua.OP_MOD, Lua.OP_POW ->
          attempt("perform arithmetic on", operand(b).isnumber() ? c : b);
      case Lua.OP_UNM -> attempt("perform arithmetic on", b);
      case Lua.OP_LEN -> attempt("get length of", b);
      case Lua.OP_CONCAT -> attempt("concatenate", unjoinable(b, c));
      case Lua.OP_LT, Lua.OP_LE -> compared(operand(b).typename(), operand(c).typename());
      default -> "";
    };
  }

  private int unjoinable(int first, int last) {
    int at = operand(last - 1).isstring() ? last : last - 1;
    while (at > first && operand(at).isstring()) {
      at--;
    }
    return at;
  }

  private String indexedUpvalue(LuaClosure function, int index) {
    return "attempt to index upvalue '"
        + code.upvalues[index].name
        + "' (a "
        + function.upValues[index].getValue().typename()
        + " value)";
  }

  private static String compared(String left, String right) {
    return "attempt to compare "
        + (left.equals(right) ? "two " + left + " values" : left + " with " + right);
  }

  private String attempt(String verb, int operand) {
    String value = "a " + operand(operand).typename() + " value";
    String name = Lua.ISK(operand) ? "" : nameOf(operand, pc);
    return "attempt to " + verb + " " + (name.isEmpty() ? value : name + " (" + value + ")");
  }

  private LuaValue operand(int operand) {
    return Lua.ISK(operand)
        ? code.k[Lua.INDEXK(operand)]
        : requireNonNullElse(registers[operand], LuaValue.NIL);
  }

  /** A local's name, or else the source of the last instruction that set the register. */
  private String nameOf(int register, int before) {
    LuaString local = code.getlocalname(register + 1, before);
    if (local != null) {
      return "local '" + local + "'";
    }
    int at = before - 1;
    while (at >= 0
        && !(Lua.testAMode(Lua.GET_OPCODE(code.code[at]))
            && Lua.GETARG_A(code.code[at]) == register)) {
      at--;
    }
    int instruction = at < 0 ? Lua.OP_LOADNIL : code.code[at];
    int b = Lua.GETARG_B(instruction);
    int c = Lua.GETARG_C(instruction);
    return switch (Lua.GET_OPCODE(instruction)) {
      case Lua.OP_MOVE -> nameOf(b, at);
      case Lua.OP_GETUPVAL -> "upvalue '" + code.upvalues[b].name + "'";
      case Lua.OP_GETTABUP ->
          (String.valueOf(code.upvalues[b].name).equals("_ENV") ? "global " : "field ") + key(c);
      case Lua.OP_GETTABLE -> "field " + key(c);
      case Lua.OP_SELF -> "method " + key(c);
      default -> "";
    };
  }

  private String key(int operand) {
    return "'"
        + (Lua.ISK(operand) && operand(operand) instanceof LuaString name
            ? LuaStrings.from(name)
            : "?")
        + "'";
  }
}
