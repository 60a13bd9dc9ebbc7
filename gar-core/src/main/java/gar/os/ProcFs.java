package gar.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code /proc} says of other processes. One that has gone has nothing to say. */
public final class ProcFs {
  private static final int PARENT = 1;
  private static final int SESSION = 3;
  private static final int MAX_ANCESTORS = 64;

  private ProcFs() {}

  /** Zero if unknown. */
  public static int sessionOf(int pid) {
    return status(pid, SESSION);
  }

  /** Zero if unknown. */
  public static int parentOf(int pid) {
    return status(pid, PARENT);
  }

  /** A process's parents, nearest first. */
  public static List<Integer> ancestors(int pid) {
    List<Integer> line = new ArrayList<>();
    for (int next = parentOf(pid); next > 1 && line.size() < MAX_ANCESTORS; next = parentOf(next)) {
      line.add(next);
    }
    return line;
  }

  /** Whether this user runs a command on this display, perhaps with further arguments. */
  public static boolean isRunning(String command, Shell shell) {
    String home = requireNonNullElse(shell.variable("HOME"), "~");
    List<String> words =
        Stream.of(command.replaceAll("[\"']|&\\s*$", "").strip().split("\\s+", -1))
            .map(word -> word.replace("$HOME", "~"))
            .map(word -> word.startsWith("~/") ? home + word.substring(1) : word)
            .toList();
    String display = withoutScreen("DISPLAY=" + shell.variable("DISPLAY"));
    return processes()
        .filter(name -> runs(arguments(name), words))
        .anyMatch(
            name ->
                Stream.of(read(name, "environ").split("\0", -1))
                    .anyMatch(variable -> withoutScreen(variable).equals(display)));
  }

  /**
   * Gives the words of a process's command line. A program that has written its own title there, as
   * Chromium does, has them joined by spaces.
   */
  public static List<String> commandLine(int pid) {
    List<String> words =
        List.of(read(Integer.toString(pid), "cmdline").replaceFirst("\0+$", "").split("\0", -1));
    boolean isJoined = words.size() == 1 && !new File(words.get(0)).exists();
    return words.get(0).isEmpty()
        ? List.of()
        : isJoined ? List.of(words.get(0).split(" +", -1)) : words;
  }

  /** Gives a process's working folder, or nothing if that is unknown. */
  public static String folderOf(int pid) {
    try {
      return Path.of("/proc/" + pid + "/cwd").toRealPath().toString();
    } catch (IOException goneOrDeleted) {
      return "";
    }
  }

  /** Lists the processes whose arguments pass a test, each with those arguments. */
  public static Map<Integer, List<String>> find(Predicate<List<String>> wanted) {
    Map<Integer, List<String>> found = new HashMap<>();
    processes().forEach(pid -> found.put(Integer.valueOf(pid), arguments(pid)));
    found.values().removeIf(wanted.negate());
    return found;
  }

  private static Stream<String> processes() {
    return Stream.of(requireNonNullElse(new File("/proc").list(), new String[0]))
        .filter(name -> Character.isDigit(name.charAt(0)));
  }

  private static List<String> arguments(String pid) {
    return List.of(read(pid, "cmdline").split("\0", -1));
  }

  /** A script's own name comes after its interpreter's. */
  private static boolean runs(List<String> arguments, List<String> words) {
    boolean interpreted =
        new File(arguments.get(0))
            .getName()
            .matches("(ba|da|z)?sh|python[0-9.]*|perl|ruby|node|lua[0-9.]*");
    return IntStream.rangeClosed(0, interpreted ? 1 : 0)
        .anyMatch(
            start ->
                arguments.size() >= start + words.size()
                    && new File(arguments.get(start))
                        .getName()
                        .equals(new File(words.get(0)).getName())
                    && arguments
                        .subList(start + 1, start + words.size())
                        .equals(words.subList(1, words.size())));
  }

  private static String withoutScreen(String display) {
    return display.replaceFirst("(:\\d+)\\.\\d+$", "$1");
  }

  private static int status(int pid, int field) {
    String[] fields = statFields(Integer.toString(pid));
    return fields.length > field ? Integer.parseInt(fields[field]) : 0;
  }

  /** Reads the fields of a status line that follow the name, which may hold anything. */
  static String[] statFields(String folder) {
    String line = read(folder, "stat");
    return line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
  }

  static String read(String pid, String file) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
