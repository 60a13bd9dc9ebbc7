package gar.lua;

import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;

/** A Lua error, which {@code pcall} catches. Its value already has its position. */
public final class LuaRuntimeError extends LuaError {
  public final LuaValue value;

  public LuaRuntimeError(LuaValue value) {
    super("");
    this.value = value;
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
