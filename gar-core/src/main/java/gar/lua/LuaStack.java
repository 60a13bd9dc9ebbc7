package gar.lua;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaValue;

/** The Lua functions that one coroutine is in, innermost last. */
public final class LuaStack {
  static final int SHOWN_LEVELS = 12;

  /** One running function. */
  public static final class StackFrame {
    public final LuaClosure function;
    final LuaValue[] registers;
    final @Nullable StackFrame outerTailCaller;
    int pc;

    StackFrame(LuaClosure function, LuaValue[] registers, @Nullable StackFrame outerTailCaller) {
      this.outerTailCaller = outerTailCaller;
      this.function = function;
      this.registers = registers;
    }

    /** The chunk's name, without the mark that says what kind of name it is. */
    String file() {
      return LuaStrings.from(function.p.source).substring(1);
    }

    public int line() {
      return function.p.lineinfo[pc];
    }

    String position() {
      return file() + ":" + line();
    }
  }

  public final List<StackFrame> levels = new ArrayList<>();

  List<StackFrame> lastError = List.of();

  /** LuaJ leaves a function before its tail call. PUC Lua stays, if it calls no Lua function. */
  @Nullable StackFrame tailCaller;

  /** Level 1 is the innermost. */
  public Optional<StackFrame> at(int level) {
    if (level == 1 && tailCaller != null) {
      return Optional.of(tailCaller);
    }
    int index = levels.size() - level + (tailCaller == null || levels.contains(tailCaller) ? 0 : 1);
    return level >= 1 && index >= 0 ? Optional.of(levels.get(index)) : Optional.empty();
  }

  /** What goes before a message: {@code "file:line: "}, or nothing. */
  public String prefix(int level) {
    return at(level).map(found -> found.position() + ": ").orElse("");
  }

  /** Puts back the innermost levels of the last error, for a coroutine that has died of it. */
  public void keepLastError() {
    levels.addAll(lastError);
  }

  public String traceback(int first) {
    StringBuilder text = new StringBuilder("stack traceback:");
    for (int level = Math.max(1, first);
        level - first < SHOWN_LEVELS && at(level).isPresent();
        level++) {
      StackFrame frame = at(level).get();
      int defined = frame.function.p.linedefined;
      text.append("\n\t").append(frame.position()).append(": in ");
      text.append(defined == 0 ? "main chunk" : "function <" + frame.file() + ":" + defined + ">");
    }
    return text.toString();
  }
}
