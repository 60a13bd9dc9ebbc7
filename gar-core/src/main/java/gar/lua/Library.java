package gar.lua;

import gar.api.CommandException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.lib.VarArgFunction;

/** A set of functions for Lua. One switch serves them all, so that each costs no class to load. */
public abstract class Library {
  public final Watchdog watchdog;

  /** A function of a library. */
  public static final class Entry extends VarArgFunction {
    private final Library library;
    private final String entryName;

    private Entry(Library library, String name) {
      this.library = library;
      this.entryName = name;
    }

    /** The function's name, if it is one of a library's. */
    public Optional<String> nameIn(Library owner) {
      return owner == library ? Optional.of(entryName) : Optional.empty();
    }

    @Override
    public Varargs invoke(Varargs arguments) {
      library.watchdog.checkTime();
      try {
        return library.call(entryName, new Args(arguments, entryName, library.watchdog));
      } catch (CommandException failure) {
        throw library.raise(failure);
      }
    }
  }

  protected Library(Interpreter lua) {
    this.watchdog = lua.watchdog;
  }

  /** Carries out a call. A {@link CommandException} becomes a Lua error at the caller's line. */
  protected abstract Varargs call(String name, Args args);

  /** A refused command as a Lua error at the line that is running. */
  protected final LuaError raise(CommandException failure) {
    return watchdog.raise(failure.reason());
  }

  /** Puts functions in a table; their {@code names} are parted by spaces. */
  protected final LuaTable define(LuaTable table, String names) {
    for (String name : names.split(" ", -1)) {
      table.rawset(name, new Entry(this, name));
    }
    return table;
  }

  /** A function that remembers something, such as an iterator. */
  public static LuaValue closure(Function<Varargs, Varargs> body) {
    return new VarArgFunction() {
      @Override
      public Varargs invoke(Varargs arguments) {
        return body.apply(arguments);
      }
    };
  }

  public static Varargs values(List<? extends LuaValue> values) {
    return LuaValue.varargsOf(values.toArray(new LuaValue[0]));
  }

  public static IllegalArgumentException undefined(String name) {
    return new IllegalArgumentException("no function is called " + name);
  }
}
