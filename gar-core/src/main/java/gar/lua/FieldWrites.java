package gar.lua;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaValue;

/**
 * Remembers which lines have set fields of tables lately. gar reads a table such as {@code gar.bar}
 * only once the config has run, and a warning should still name the line that is wrong.
 */
public final class FieldWrites {
  private static final int REMEMBERED = 20_000;

  private record Write(LuaValue table, LuaValue key, LuaStack.StackFrame frame, int line) {}

  private final Deque<Write> writes = new ArrayDeque<>();

  /** Lists the {@code file:line} of each write to a table whose key is wanted, the latest first. */
  public List<String> linesOf(LuaValue table, Predicate<LuaValue> wanted) {
    return writes.stream()
        .filter(write -> write.table == table && wanted.test(write.key))
        .map(write -> write.frame.file() + ":" + write.line)
        .toList();
  }

  /** Notes that the function in {@code frame} sets a field at the line where it is now. */
  public void note(LuaValue table, LuaValue key, LuaStack.StackFrame frame) {
    if (writes.size() == REMEMBERED) {
      writes.removeLast();
    }
    writes.addFirst(new Write(table, key, frame, frame.line()));
  }

  /** Notes the SETTABLE instruction that is about to run. */
  void noteInstruction(int instruction, LuaStack.StackFrame frame) {
    int key = Lua.GETARG_B(instruction);
    note(
        frame.registers[Lua.GETARG_A(instruction)],
        Lua.ISK(key) ? frame.function.p.k[Lua.INDEXK(key)] : frame.registers[key],
        frame);
  }

  public void clear() {
    writes.clear();
  }
}
