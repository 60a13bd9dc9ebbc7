package gar.lua.stdlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaRuntimeError;
import gar.lua.LuaStrings;
import gar.os.Shell;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code require} and {@code load}, for source only: bytecode could escape the limits. */
final class PackageLibrary extends Library {
  private static final String SYSTEM_PATH =
      "/usr/local/share/lua/5.2/?.lua;/usr/local/share/lua/5.2/?/init.lua;"
          + "/usr/local/lib/lua/5.2/?.lua;/usr/local/lib/lua/5.2/?/init.lua;"
          + "/usr/share/lua/5.2/?.lua;/usr/share/lua/5.2/?/init.lua";

  private final Interpreter lua;
  private final LuaTable packages = new LuaTable();

  PackageLibrary(Interpreter lua) {
    super(lua);
    this.lua = lua;
  }

  /** Returns {@code package.loaded}. */
  LuaTable install(LuaTable globals, Path folder, Shell shell) {
    define(globals, "dofile load loadfile loadstring require");
    LuaTable loaded = new LuaTable();
    LuaTable searchers = define(new LuaTable(), "preloaded file");
    define(packages, "searchpath");
    packages.rawset("loaded", loaded);
    packages.rawset("preload", new LuaTable());
    packages.rawset(
        "searchers",
        LuaValue.listOf(new LuaValue[] {searchers.get("preloaded"), searchers.get("file")}));
    packages.rawset(
        "path", LuaStrings.of(folder + "/?.lua;" + folder + "/?/init.lua;" + searchPath(shell)));
    packages.rawset("cpath", "");
    packages.rawset("config", "/\n;\n?\n!\n-\n");
    globals.rawset("package", packages);
    loaded.rawset("package", packages);
    return loaded;
  }

  @Override
  protected Varargs call(String name, Args args) {
    return switch (name) {
      case "dofile" -> lua.compiler.file(IoLibrary.path(args, 1), lua.globals).invoke();
      case "load", "loadstring" -> load(args);
      case "loadfile" ->
          orError(
              () ->
                  lua.compiler.file(
                      IoLibrary.path(args, 1), args.count() >= 3 ? args.get(3) : lua.globals));
      case "require" -> require(args.text(1));
      case "searchpath" -> search(args.text(1), args.text(2));
      case "preloaded" ->
          packages
              .get("preload")
              .get(args.get(1))
              .optvalue(LuaStrings.of("\n\tno field package.preload['" + args.text(1) + "']"));
      case "file" -> {
        Varargs found = search(args.text(1), LuaStrings.from(packages.get("path")));
        yield found.isnil(1)
            ? found.arg(2)
            : LuaValue.varargsOf(
                lua.compiler.file(Path.of(LuaStrings.from(found.arg1())), lua.globals),
                found.arg1());
      }
      default -> throw undefined(name);
    };
  }

  private Varargs load(Args args) {
    StringBuilder source = new StringBuilder();
    if (args.get(1).isstring()) {
      source.append(args.bytes(1));
    } else {
      LuaValue reader = args.function(1);
      for (LuaValue piece = reader.call();
          piece instanceof LuaString && piece.length() > 0;
          piece = reader.call()) {
        watchdog.reserve(piece.length());
        source.append(LuaStrings.bytes(piece));
      }
    }
    String name = args.text(2, args.get(1).isstring() ? args.text(1) : "=(load)");
    String line = name.lines().findFirst().orElse("");
    boolean whole = line.equals(name) && line.length() < 45;
    String quoted = whole ? line : line.substring(0, Math.min(line.length(), 45)) + "...";
    String chunk = name.matches("(?s)[=@].*") ? name : "=[string \"" + quoted + "\"]";
    LuaValue environment = args.count() >= 4 ? args.get(4) : lua.globals;
    return orError(
        () -> lua.compiler.chunk(source.toString().getBytes(ISO_8859_1), chunk, environment));
  }

  private static Varargs orError(Supplier<LuaValue> compile) {
    try {
      return compile.get();
    } catch (LuaRuntimeError raised) {
      return LuaValue.varargsOf(LuaValue.NIL, raised.value);
    }
  }

  private Varargs require(String module) {
    LuaValue name = LuaStrings.of(module);
    LuaValue loaded = packages.get("loaded");
    StringBuilder tried = new StringBuilder();
    for (int i = 1; !loaded.get(name).toboolean(); i++) {
      LuaValue searcher = packages.get("searchers").get(i);
      if (searcher.isnil()) {
        throw watchdog.raise("module '" + module + "' not found:" + tried);
      }
      Varargs found = searcher.invoke(name);
      if (found.isfunction(1)) {
        LuaValue result = found.arg1().call(name, found.arg(2));
        loaded.set(name, result.optvalue(loaded.get(name).optvalue(LuaValue.TRUE)));
        break;
      }
      tried.append(found.isstring(1) ? LuaStrings.from(found.arg1()) : "");
    }
    return loaded.get(name);
  }

  private static Varargs search(String module, String templates) {
    StringBuilder tried = new StringBuilder();
    for (String template :
        Stream.of(templates.split(";", -1)).filter(each -> !each.isEmpty()).toList()) {
      File file = new File(template.replace("?", module.replace('.', '/')));
      if (file.isFile()) {
        return LuaStrings.of(file.getPath());
      }
      tried.append("\n\tno file '").append(file).append("'");
    }
    return LuaValue.varargsOf(LuaValue.NIL, LuaStrings.of(tried.toString()));
  }

  /** As in PUC Lua, {@code ;;} in the user's path stands for the system's. */
  private static String searchPath(Shell shell) {
    String own =
        requireNonNullElse(
            shell.variable("LUA_PATH_5_2"),
            requireNonNullElse(shell.variable("LUA_PATH"), SYSTEM_PATH));
    return own.replace(";;", ";" + SYSTEM_PATH + ";");
  }
}
