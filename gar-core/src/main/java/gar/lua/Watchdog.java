package gar.lua;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaFunction;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.DebugLib;

/** Sees every instruction, and stops a run that passes a limit of time, memory or depth. */
public final class Watchdog extends DebugLib {
  /** Parts the message that LuaJ builds for an error from what {@link #traceback} adds to it. */
  private static final String MARK = "\0mark\0";

  private static final int MAX_DEPTH = 10_000;
  private static final int TICKS_BETWEEN_CHECKS = 512;
  private static final long MEMORY_OF_A_RUN = 48 << 20;

  /** With no room for garbage beyond its limit, a run would spend its time collecting. */
  private static final long ROOM_FOR_GARBAGE = 12 << 20;

  /** A layout that has done little is late because Java was loading classes, and gets longer. */
  private static final int SHORT_RUN_TICKS = 10_000;

  private static final long SHORT_RUN_GRACE_NANOS = 300_000_000;

  public LuaStack stack = new LuaStack();

  /** The stack at the last error, for {@code xpcall}'s handler; kept only if one is waiting. */
  public String stackAtError = "";

  public int handlersWaiting;

  /** The fields that the config has set while it loads. */
  public final FieldWrites writes = new FieldWrites();

  private final VmWorkarounds workarounds = new VmWorkarounds(this::reserve);
  private final Runtime runtime = Runtime.getRuntime();
  private RunLimit limit = RunLimit.CALLBACK;
  private LuaStack.@Nullable StackFrame latest;
  private RunClock clock = new RunClock();
  private long memoryLimit;
  private int ticks;

  void start(RunLimit chosen) {
    limit = chosen;
    clock = new RunClock();
    memoryLimit = 0;
    stack = new LuaStack();
    latest = null;
    ticks = 0;
  }

  /** Returns what takes up the present run again, after another has been started inside it. */
  Runnable pause() {
    RunLimit outerLimit = limit;
    RunClock outerClock = clock;
    LuaStack outerStack = stack;
    int outerTicks = ticks;
    long outerMemory = memoryLimit;
    return () -> {
      limit = outerLimit;
      clock = outerClock;
      stack = outerStack;
      ticks = outerTicks;
      memoryLimit = outerMemory;
    };
  }

  long nanosLeft() {
    return limit.millis * 1_000_000L - clock.usedNanos();
  }

  /** Counts the time for which the run has waited for a file or a program. */
  void addBlocked(long nanos) {
    clock.addBlocked(nanos);
  }

  /** Notes that a function of the library has set a field, for the Lua that called it. */
  public void noteWrite(LuaValue table, LuaValue key) {
    if (limit == RunLimit.LOAD) {
      stack.at(1).ifPresent(caller -> writes.note(table, key, caller));
    }
  }

  /** Counts a small step of work. */
  public void tick() {
    if (++ticks % TICKS_BETWEEN_CHECKS == 0) {
      reserve(0);
    }
  }

  void checkTime() {
    long left = nanosLeft();
    if (left < 0
        && ((limit != RunLimit.LAYOUT && limit != RunLimit.BAR_TEXT)
            || ticks > SHORT_RUN_TICKS
            || left < -SHORT_RUN_GRACE_NANOS)) {
      throw timeExceeded("is there an endless loop?");
    }
  }

  /** Checks the time, and that so many more bytes may be taken. */
  public void reserve(long bytes) {
    checkTime();
    if (memoryLimit == 0) { // Not at the start, since most callbacks end before any check.
      memoryLimit =
          Math.min(
              used() + MEMORY_OF_A_RUN,
              (long) (runtime.maxMemory() * limit.shareOfHeap) - ROOM_FOR_GARBAGE);
    }
    if (used() + bytes > memoryLimit + ROOM_FOR_GARBAGE) {
      System.gc();
      if (used() + bytes > memoryLimit) {
        throw memoryExceeded();
      }
    }
  }

  LimitExceeded timeExceeded(String hint) {
    return stop("stopped after the limit of " + limit.description + "; " + hint);
  }

  LimitExceeded memoryExceeded() {
    return stop("stopped for taking too much memory; the limit is 48 MiB for one run");
  }

  public LuaRuntimeError raise(String message) {
    return new LuaRuntimeError(LuaStrings.of(stack.prefix(1) + message));
  }

  /** The value that {@code pcall} gives for a failure. */
  public LuaValue valueOf(Throwable failure) {
    if (failure instanceof LuaRuntimeError raised) {
      return raised.value;
    } else if (failure instanceof StackOverflowError) {
      return LuaStrings.of(lastPosition() + "stack overflow");
    }
    // "source:line message\n" and then the place, unless the error has met no Lua function yet.
    String raw = String.valueOf(failure.getMessage());
    String[] parts =
        (raw.contains(MARK) ? raw.replaceFirst("(?s)^.*?:[0-9?]+ ", "") : raw + place())
            .split(MARK, -1);
    return LuaStrings.of(parts[1] + ErrorMessages.choose(parts[0].strip(), parts[2]));
  }

  @Override
  public void onCall(LuaFunction function) {}

  @Override
  public void onCall(LuaClosure function, Varargs arguments, LuaValue[] registers) {
    if (stack.levels.size() >= MAX_DEPTH) {
      throw raise("stack overflow (the limit is " + MAX_DEPTH + " calls)");
    }
    stack.levels.add(new LuaStack.StackFrame(function, registers, stack.tailCaller));
  }

  @Override
  public void onReturn() {
    if (!stack.levels.isEmpty()) {
      LuaStack.StackFrame left = stack.levels.remove(stack.levels.size() - 1);
      stack.tailCaller = stack.tailCaller == left ? left : left.outerTailCaller;
    }
  }

  @Override
  public void onInstruction(int pc, Varargs values, int top) {
    LuaStack.StackFrame level = stack.levels.get(stack.levels.size() - 1);
    latest = level;
    workarounds.prepare(level, pc, top);
    level.pc = pc;
    int instruction = level.function.p.code[pc];
    int opcode = Lua.GET_OPCODE(instruction);
    stack.tailCaller =
        opcode == Lua.OP_TAILCALL && !level.registers[Lua.GETARG_A(instruction)].isclosure()
            ? level
            : null;
    if (opcode == Lua.OP_SETTABLE && limit == RunLimit.LOAD) {
      writes.noteInstruction(instruction, level);
    }
    tick();
  }

  /** LuaJ calls this as an error begins to unwind, which is the last moment to see where it was. */
  @Override
  public String traceback(int level) {
    stackAtError = handlersWaiting > 0 ? stack.traceback(1) : "";
    stack.lastError =
        List.copyOf(
            stack.levels.subList(
                Math.max(0, stack.levels.size() - LuaStack.SHOWN_LEVELS), stack.levels.size()));
    return place();
  }

  private String place() {
    return MARK + stack.prefix(1) + MARK + stack.at(1).map(ErrorMessages::of).orElse("");
  }

  private LimitExceeded stop(String reason) {
    return new LimitExceeded(
        stack.at(1).isPresent() ? stack.prefix(1) + reason : lastPosition() + reason);
  }

  public String lastPosition() {
    return latest == null ? "" : latest.position() + ": ";
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
