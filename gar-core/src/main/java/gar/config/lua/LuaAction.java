package gar.config.lua;

import gar.api.Call;
import java.util.function.Consumer;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.VarArgFunction;

/** A command with its arguments, which Lua gets while the config loads instead of its running. */
final class LuaAction extends VarArgFunction {
  final Call call;
  final String source;
  private final Consumer<LuaAction> runner;
  boolean bound;
  boolean calledAtLoad;

  LuaAction(Call call, String source, Consumer<LuaAction> runner) {
    this.call = call;
    this.source = source;
    this.runner = runner;
  }

  @Override
  public Varargs invoke(Varargs arguments) {
    runner.accept(this);
    return NONE;
  }
}
