package gar.lua.stdlib;

import static java.util.stream.Collectors.joining;

import gar.lua.Args;
import gar.lua.Interpreter;
import gar.lua.Library;
import gar.lua.LuaStrings;
import gar.os.AtomicFile;
import gar.os.Shell;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's {@code io}. Standard input is empty, and standard output and error go to the log. */
final class IoLibrary extends Library {
  private static final Map<String, Integer> ERRNO =
      Map.of(
          "No such file or directory", 2,
          "Bad file descriptor", 9,
          "Permission denied", 13,
          "Not a directory", 20,
          "Is a directory", 21,
          "Directory not empty", 39);

  private final Interpreter lua;
  private final Shell shell;
  private final Set<LuaFile> files = Collections.newSetFromMap(new WeakHashMap<>());
  private final LuaTable metatable = new LuaTable();
  private final LuaTable table =
      define(new LuaTable(), "close flush input lines open output popen read tmpfile type write");
  private final Consumer<String> log;
  private LuaValue input;
  private LuaValue output;

  IoLibrary(Interpreter lua, Shell shell, Consumer<String> log) {
    super(lua);
    this.lua = lua;
    this.shell = shell;
    this.log = log;
    metatable.rawset(LuaValue.INDEX, new Methods().table());
    input = standard("stdin");
    output = standard("stdout");
    standard("stderr");
  }

  static Path path(Args args, int index) {
    args.require(args.text(index).indexOf(0) < 0, index, "a file's name has no zero byte");
    return Path.of(args.text(index));
  }

  /** What a function of {@code io} or {@code os} gives when it fails. */
  static Varargs failure(String subject, IOException cause) {
    String reason = AtomicFile.reason(cause);
    return LuaValue.varargsOf(
        LuaValue.NIL,
        LuaStrings.of(subject + reason),
        LuaValue.valueOf(ERRNO.getOrDefault(reason, 5)));
  }

  LuaTable table() {
    return table;
  }

  void closeAll() {
    for (LuaFile file : files) {
      try {
        file.abandon();
      } catch (IOException e) {
        log.accept("cannot close a file: " + e.getMessage());
      }
    }
  }

  @Override
  protected Varargs call(String name, Args args) {
    try {
      return switch (name) {
        case "close" -> method(args.has(1) ? args.get(1) : output, "close", LuaValue.NONE);
        case "flush", "write" -> method(output, name, args.from(1));
        case "read" -> method(input, name, args.from(1));
        case "input" -> {
          input = choose(args, input, "r");
          yield input;
        }
        case "output" -> {
          output = choose(args, output, "w");
          yield output;
        }
        case "lines" ->
            lines(args.has(1) ? openOrRaise(args, "r") : input, args.from(2), args.has(1));
        case "open" -> open(path(args, 1), args.text(2, "r"), args);
        case "popen" -> pipe(args.text(1), args.text(2, "r").startsWith("w"));
        case "tmpfile" -> {
          Path file = Files.createTempFile("lua_", "");
          LuaValue handle = open(file, "w+", args);
          Files.delete(file);
          yield handle;
        }
        case "type" ->
            args.any(1).getmetatable() != metatable
                ? LuaValue.NIL
                : LuaValue.valueOf(
                    args.get(1).touserdata() instanceof LuaFile file && !file.isOpen()
                        ? "closed file"
                        : "file");
        default -> throw undefined(name);
      };
    } catch (IOException e) {
      return failure(args.text(1, "") + ": ", e);
    }
  }

  private LuaValue standard(String name) {
    LuaValue handle = LuaValue.userdataOf(name, metatable);
    table.rawset(name, handle);
    return handle;
  }

  private Varargs method(LuaValue file, String name, Varargs arguments) {
    return metatable.get(LuaValue.INDEX).get(name).invoke(file, arguments);
  }

  private LuaValue choose(Args args, LuaValue present, String mode) {
    return !args.has(1) ? present : args.get(1).isstring() ? openOrRaise(args, mode) : args.get(1);
  }

  private LuaValue openOrRaise(Args args, String mode) {
    try {
      return open(path(args, 1), mode, args);
    } catch (IOException e) {
      throw watchdog.raise(
          "cannot open file '" + args.text(1) + "' (" + AtomicFile.reason(e) + ")");
    }
  }

  private LuaValue open(Path path, String mode, Args args) throws IOException {
    args.require(mode.matches("[rwa]\\+?b?"), 2, "invalid mode");
    Set<OpenOption> options = new HashSet<>();
    if (mode.startsWith("r") || mode.contains("+")) {
      options.add(StandardOpenOption.READ);
    }
    if (!mode.startsWith("r") || mode.contains("+")) {
      options.add(
          mode.startsWith("a") && !mode.contains("+")
              ? StandardOpenOption.APPEND
              : StandardOpenOption.WRITE);
    }
    if (!mode.startsWith("r")) {
      options.add(StandardOpenOption.CREATE);
    }
    if (mode.startsWith("w")) {
      options.add(StandardOpenOption.TRUNCATE_EXISTING);
    }
    Channel channel = lua.blockingCalls.awaitFile(path, () -> FileChannel.open(path, options));
    LuaFile file = new LuaFile(lua, channel, null, !Files.isRegularFile(path));
    if (mode.startsWith("a")) {
      file.appendOnly();
    }
    return handle(file);
  }

  private LuaValue pipe(String command, boolean writing) throws IOException {
    ProcessBuilder builder = shell.command(command);
    Process process =
        (writing
                ? builder.redirectInput(ProcessBuilder.Redirect.PIPE)
                : builder.redirectOutput(ProcessBuilder.Redirect.PIPE))
            .start();
    Channel channel =
        writing
            ? Channels.newChannel(new Unbuffered(process.getOutputStream()))
            : Channels.newChannel(process.getInputStream());
    return handle(new LuaFile(lua, channel, process, true));
  }

  private LuaValue handle(LuaFile file) {
    files.add(file);
    return LuaValue.userdataOf(file, metatable);
  }

  private LuaValue lines(LuaValue file, Varargs formats, boolean closeAtEnd) {
    return closure(
        ignored -> {
          Varargs line = method(file, "read", formats);
          if (line.isnil(1) && line.isstring(2)) {
            throw watchdog.raise(LuaStrings.from(line.arg(2)));
          } else if (line.isnil(1) && closeAtEnd) {
            method(file, "close", LuaValue.NONE);
          }
          return line;
        });
  }

  /** Java buffers what is written to a process. */
  private static final class Unbuffered extends FilterOutputStream {
    Unbuffered(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      out.flush();
    }
  }

  /** The methods of a file. */
  private final class Methods extends Library {
    Methods() {
      super(lua);
    }

    LuaTable table() {
      return define(new LuaTable(), "close flush lines read seek setvbuf write");
    }

    @Override
    protected Varargs call(String name, Args args) {
      LuaValue handle = args.ofType(1, args.get(1).getmetatable() == metatable, "FILE*");
      if (name.equals("lines")) {
        return lines(handle, args.from(2), false);
      } else if (!(handle.touserdata() instanceof LuaFile file)) {
        if (name.equals("write")) {
          log.accept(
              IntStream.rangeClosed(2, args.count())
                  .mapToObj(args::text)
                  .collect(joining())
                  .stripTrailing());
        }
        boolean readsAll =
            name.equals("read") && args.text(2, "l").replace("*", "").startsWith("a");
        return readsAll ? LuaValue.EMPTYSTRING : name.equals("read") ? LuaValue.NIL : handle;
      } else if (!file.isOpen()) {
        throw watchdog.raise("attempt to use a closed file");
      } else {
        return callOn(file, name, args);
      }
    }

    private Varargs callOn(LuaFile file, String name, Args args) {
      try {
        for (int i = 2; name.equals("write") && i <= args.count(); i++) {
          file.write(args.bytes(i));
        }
        return switch (name) {
          case "close" -> file.close();
          case "read" -> read(file, args);
          case "seek" ->
              LuaValue.valueOf(
                  (double) file.seek(args.text(2, "cur"), args.has(3) ? (long) args.number(3) : 0));
          default -> args.get(1);
        };
      } catch (IOException e) {
        return failure("", e);
      }
    }

    /** The star before a format may be left out, as in later versions of Lua. */
    private Varargs read(LuaFile file, Args args) throws IOException {
      List<LuaValue> results = new ArrayList<>();
      for (int i = 2; i <= Math.max(2, args.count()) && !results.contains(LuaValue.NIL); i++) {
        if (args.get(i).type() == LuaValue.TNUMBER) {
          results.add(file.readBytes((long) args.number(i)));
        } else {
          char format = (args.text(i, "l").replace("*", "") + "?").charAt(0);
          args.require("nlLa".indexOf(format) >= 0, i - 1, "invalid format");
          results.add(file.read(format));
        }
      }
      return values(results);
    }
  }
}
