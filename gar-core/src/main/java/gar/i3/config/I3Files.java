package gar.i3.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.collect.Lists;
import gar.config.ConfigFile;
import gar.i3.command.Tokenizer;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an i3 config and its includes, and cuts them into lines with their variables replaced. */
public final class I3Files {
  private static final int MAX_FILES = 500;
  private static final int MAX_DEPTH = 20;
  private static final int MAX_LINES = 20_000;
  private static final int MAX_SIZE = 4 << 20;
  private static final Pattern SUBSTITUTION =
      Pattern.compile("`hostname`|\\$\\(hostname\\)|\\$\\{(\\w+)}|\\$(\\w+)");

  final List<Line> lines = new ArrayList<>();
  final List<ConfigFile> files = new ArrayList<>();
  private final Function<String, @Nullable String> environment;
  private final BinaryOperator<String> resources;
  private final Consumer<String> warnings;
  private final Deque<Path> including = new ArrayDeque<>();
  private final Set<Path> read = new HashSet<>();
  private long characters;
  private long bytesRead;
  private int linesRead;

  /** A limit that is passed is a {@link CommandException}. */
  I3Files(
      Path main,
      Function<String, @Nullable String> environment,
      BinaryOperator<String> resources,
      Consumer<String> warnings) {
    this.environment = environment;
    this.resources = resources;
    this.warnings = warnings;
    if (!Files.isRegularFile(main)) {
      throw new CommandException("There is no file " + main);
    }
    read(main.toAbsolutePath(), null);
  }

  /** The user's own i3 config, where i3 would look for it. */
  public static Optional<Path> usersConfig(Function<String, @Nullable String> environment) {
    String home = requireNonNullElse(environment.apply("HOME"), "");
    String configs = requireNonNullElse(environment.apply("XDG_CONFIG_HOME"), "");
    return Stream.of(
            Path.of(configs.isEmpty() ? home + "/.config" : configs, "i3/config"),
            Path.of(home, ".i3/config"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The config that i3 would use, or a {@link CommandException}. */
  public static Path find(Function<String, @Nullable String> environment) {
    Stream<String> folders =
        Stream.of(
            (requireNonNullElse(environment.apply("XDG_CONFIG_DIRS"), "/etc/xdg") + ":/etc")
                .split(":", -1));
    return usersConfig(environment)
        .or(
            () ->
                folders
                    .map(folder -> Path.of(folder, "i3/config"))
                    .filter(Files::isRegularFile)
                    .findFirst())
        .orElseThrow(
            () -> new CommandException("There is no i3 config in ~/.config/i3, ~/.i3 or /etc/i3"));
  }

  private void read(Path file, @Nullable I3Variables outer) {
    String text = decode(file);
    files.add(new ConfigFile(file, text));
    read.add(realPath(file));
    including.push(realPath(file));
    I3Variables variables = new I3Variables(outer);
    List<Line> own = new ArrayList<>();
    for (Line line : logicalLines(file, text)) {
      orWarn(
          line,
          () ->
              own.add(
                  new Line(
                      file,
                      line.number(),
                      line.text(),
                      List.of(),
                      variables.define(line.text(), resources).orElse(null))));
    }
    for (Line line : own) {
      int count = lines.size();
      orWarn(
          line,
          () ->
              lines.add(
                  line.defines() != null || line.text().startsWith("#")
                      ? line
                      : variables.expand(line)));
      if (lines.size() > count) {
        takeLast(variables);
      }
    }
    including.pop();
  }

  /** Counts the line that was just added, and reads in its place what it includes. */
  private void takeLast(I3Variables variables) {
    Line line = lines.get(lines.size() - 1);
    characters += line.text().length();
    if (characters > MAX_SIZE) {
      throw new CommandException(
          line.source()
              + ": with its variables replaced, the config grows past the limit of 4 MiB");
    }
    Tokenizer in = new Tokenizer(line.text());
    if (in.skip("include")) {
      lines.set(lines.size() - 1, line.withText("# " + line.text()));
      List<Path> found = new ArrayList<>();
      orWarn(line, () -> found.addAll(matching(line.file(), in.restOfLine())));
      found.forEach(file -> include(line, file, variables));
    }
  }

  /** As in i3, a file is read once at most. */
  private void include(Line line, Path file, I3Variables variables) {
    if (including.contains(realPath(file))) {
      warnings.accept(line.source() + ": " + file + " includes itself, and is not read again");
    } else if (read.contains(realPath(file))) {
      return;
    } else if (files.size() > MAX_FILES
        || including.size() > MAX_DEPTH) { // The main file is no include.
      throw new CommandException(
          line.source()
              + ": "
              + file
              + " is past the limit of "
              + MAX_FILES
              + " includes, "
              + MAX_DEPTH
              + " deep");
    } else if (!Files.isReadable(file)) {
      warnings.accept(line.source() + ": " + file + " cannot be read");
    } else {
      read(file, variables);
    }
  }

  /** What the shell would make of a pattern, but that no command runs. */
  private List<Path> matching(Path from, String pattern) {
    String home = requireNonNullElse(environment.apply("HOME"), "");
    String expanded =
        SUBSTITUTION
            .matcher(pattern.startsWith("~") ? home + pattern.substring(1) : pattern)
            .replaceAll(
                match -> {
                  String name = match.group(1) != null ? match.group(1) : match.group(2);
                  return Matcher.quoteReplacement(
                      name == null
                          ? new String(AtomicFile.read(Path.of("/proc/sys/kernel/hostname")), UTF_8)
                              .strip()
                          : requireNonNullElse(environment.apply(name), ""));
                });
    if (expanded.contains("`") || expanded.contains("$(") || expanded.indexOf(0) >= 0) {
      throw new CommandException("include runs no command but hostname: " + pattern);
    }
    List<Path> found =
        List.of(expanded.startsWith("/") ? Path.of("/") : requireNonNull(from.getParent()));
    for (String part : expanded.split("/", -1)) {
      found =
          found.stream()
              .flatMap(folder -> entries(folder, part).stream())
              .limit(
                  2 * MAX_FILES + 1) // Even if half of them have been read, one is past the limit.
              .toList();
    }
    return Lists.filter(found, Files::isRegularFile);
  }

  private static List<Path> entries(Path folder, String part) {
    if (part.chars().noneMatch(c -> "*?[".indexOf(c) >= 0)) {
      return List.of(folder.resolve(part));
    }
    if (part.chars().filter(c -> c == '*').count() > 5) {
      throw new CommandException(
          "A name in an include has more than the limit of 5 stars: " + part);
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, part)) {
      stream.forEach(entries::add);
    } catch (IOException | PatternSyntaxException none) {
      return List.of();
    }
    return entries.stream()
        .filter(entry -> part.startsWith(".") || !entry.getFileName().toString().startsWith("."))
        .sorted()
        .toList();
  }

  /** A line that ends in a backslash goes on in the next, unless it is a comment. */
  private List<Line> logicalLines(Path file, String content) {
    List<Line> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int number = 0;
    int first = 1;
    for (String line : Lists.with(content.lines().limit(MAX_LINES + 1).toList(), "")) {
      number++;
      boolean goesOn =
          line.stripTrailing().endsWith("\\") && !(text.isEmpty() && line.strip().startsWith("#"));
      text.append(goesOn ? line.substring(0, line.lastIndexOf('\\')) : line);
      if (!goesOn) {
        lines.add(
            new Line(file, first, text.toString().replace('\u00a0', ' ').strip(), List.of(), null));
        text.setLength(0);
        first = number + 1;
      }
    }
    linesRead += number - 1; // The last is not from the file.
    if (linesRead > MAX_LINES) {
      throw new CommandException(
          file + " takes the config past the limit of " + MAX_LINES + " lines");
    }
    return lines;
  }

  /** UTF-8, or UTF-16 by its byte-order mark, or else Latin-1. */
  private String decode(Path file) {
    byte[] bytes;
    try {
      bytes = AtomicFile.read(file);
    } catch (CommandException failure) {
      throw failure.withReason(file + ": " + failure.reason());
    }
    bytesRead += bytes.length;
    if (bytesRead > MAX_SIZE) {
      throw new CommandException(file + " takes the config past the limit of 4 MiB");
    }
    if (bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] & bytes[1]) == -2) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\ufeff", "");
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  private void orWarn(Line line, Runnable work) {
    try {
      work.run();
    } catch (CommandException failure) {
      warnings.accept(line.source() + ": " + failure.reason());
    }
  }
}
