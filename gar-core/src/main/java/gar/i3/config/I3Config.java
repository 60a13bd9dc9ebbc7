package gar.i3.config;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.config.ConfigFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An i3 config as the Lua that means the same: to run, or to print. */
public final class I3Config {
  /** The first of the colours that stand in for X resources while a config is printed. */
  private static final int STAND_IN_COLOR = 0xfe0100;

  /** One line of Lua, and the line of the i3 config that it is from. */
  public record Chunk(String code, Path file, int line) {}

  /** The {@code files} are the config and then its includes. */
  public record Loaded(List<Chunk> chunks, List<ConfigFile> files) {}

  private I3Config() {}

  /**
   * Each warning has its file and line. A file that is missing or past a limit is a {@link
   * CommandException}.
   */
  public static Loaded load(
      Path file,
      Function<String, @Nullable String> environment,
      Function<String, Optional<String>> resources,
      Consumer<String> warnings) {
    I3Files files =
        new I3Files(
            file,
            environment,
            (name, fallback) -> resources.apply(name).orElse(fallback),
            warnings);
    List<Statement> calls =
        Lists.filter(
            new I3ConfigReader(files.lines, true, warnings).read(), each -> each.call() != null);
    return new Loaded(
        Lists.map(
            calls,
            each ->
                new Chunk(
                    LuaPrinter.plain(requireNonNull(each.call())),
                    each.line().file(),
                    each.line().number())),
        List.copyOf(files.files));
  }

  /**
   * Prints an i3 config as a Lua file. Each X resource gets a colour of its own meanwhile, so that
   * its variable can be told from the others.
   */
  public static String toLua(
      Path file, Function<String, @Nullable String> environment, Consumer<String> warnings) {
    AtomicInteger colors = new AtomicInteger(STAND_IN_COLOR);
    List<Line> lines =
        new I3Files(
                file,
                environment,
                (name, fallback) ->
                    fallback.isEmpty() || fallback.startsWith("#")
                        ? "#" + Integer.toHexString(colors.getAndIncrement())
                        : fallback,
                warnings)
            .lines;
    return LuaPrinter.file(new I3ConfigReader(lines, false, warnings).read());
  }
}
