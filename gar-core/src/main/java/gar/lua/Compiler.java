package gar.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.os.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.compiler.LuaC;

/** Compiles Lua source, and says clearly what is wrong with source that does not compile. */
public record Compiler(Globals globals, Watchdog watchdog, BlockingCalls blockingCalls) {
  private static final int FILE_BYTES = 4 << 20;

  /** LuaJ gives the number of its token for the end of the source. */
  private static final String UNEXPECTED_END = "unexpected symbol 286 ";

  public LuaValue file(Path file, LuaValue environment) {
    byte[] bytes;
    try {
      bytes =
          blockingCalls.awaitFile(
              file,
              () -> {
                try (InputStream in = Files.newInputStream(file)) {
                  return in.readNBytes(FILE_BYTES + 1);
                }
              });
    } catch (IOException e) {
      throw new LuaRuntimeError(LuaStrings.of("cannot open " + file + ": " + AtomicFile.reason(e)));
    }
    if (bytes.length > FILE_BYTES) {
      throw new LuaRuntimeError(
          LuaStrings.of(file + ":1: the file is larger than the limit of 4 MiB"));
    }
    return chunk(SourceFile.clean(bytes), "@" + file, environment);
  }

  /** The name begins with {@code @} for a file's, or else with {@code =}. */
  public LuaValue chunk(byte[] source, String name, LuaValue environment) {
    Optional<SyntaxHints.Finding> foreign = SyntaxHints.find(new String(source, UTF_8));
    WatchedInput feed = new WatchedInput(source);
    SyntaxHints.Finding fault;
    try {
      Prototype code = LuaC.instance.compile(feed, "=");
      if (foreign.isEmpty()) {
        return link(code, LuaStrings.of(name), environment);
      }
      fault = foreign.get();
    } catch (IOException | RuntimeException e) {
      SyntaxHints.Finding own = feed.explain(e);
      fault = foreign.filter(found -> found.line() <= own.line()).orElse(own);
    }
    throw new LuaRuntimeError(
        LuaStrings.of(name.substring(1) + ":" + fault.line() + ": " + fault.message()));
  }

  /** LuaJ calls the watchdog only in a closure that is made with the globals. */
  private LuaValue link(Prototype code, LuaString name, LuaValue environment) {
    name(code, name);
    LuaClosure closure = new LuaClosure(code, globals);
    closure.upValues[0].setValue(environment);
    return closure;
  }

  private static void name(Prototype code, LuaString name) {
    code.source = name;
    for (Prototype inner : code.p) {
      name(inner, name);
    }
  }

  /** Reads the source within the limits. Its position locates a syntax error. */
  private final class WatchedInput extends ByteArrayInputStream {
    private boolean ended;

    WatchedInput(byte[] source) {
      super(source);
    }

    @Override
    public synchronized int read() {
      watchdog.tick();
      ended = pos == count;
      return super.read();
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) {
      watchdog.checkTime();
      return super.read(bytes, offset, length);
    }

    SyntaxHints.Finding explain(Exception failure) {
      String read = new String(buf, 0, ended ? pos : pos - 1, UTF_8);
      String message =
          failure instanceof LuaError
              ? String.valueOf(failure.getMessage())
                  .replaceFirst("^:\\d+: ", "")
                  .replaceFirst("(?s)^(unexpected symbol) .*", "$1")
              : failure instanceof NumberFormatException ? "malformed number" : "syntax error";
      String token =
          read.substring(Math.max(0, read.length() - 40))
              .replaceFirst("(?s)^.*?(\\w+|\\S?)$", "$1");
      return new SyntaxHints.Finding(
          SyntaxHints.lineAt(read, read.length()),
          message
              + " near "
              + (token.isEmpty() || String.valueOf(failure.getMessage()).contains(UNEXPECTED_END)
                  ? "<eof>"
                  : "'" + token + "'"));
    }
  }
}
