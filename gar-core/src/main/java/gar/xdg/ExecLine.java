package gar.xdg;

import gar.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the {@code Exec} key of a desktop entry into a program's words, with no file to open. No
 * shell takes part.
 */
record ExecLine(String name, String icon, Path file) {
  /** Gives the words, or none if a quote is left open. */
  List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String word : split(line)) {
      if (word.equals("%i")) {
        words.addAll(icon.isEmpty() ? List.of() : List.of("--icon", icon));
      } else if (word.isEmpty() || !expand(word).isEmpty()) {
        words.add(expand(word));
      }
    }
    return words;
  }

  /**
   * Replaces the field codes. Those for files and addresses, and those that are unknown, stand for
   * nothing.
   */
  private String expand(String word) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) != '%' || i + 1 == word.length()) {
        text.append(word.charAt(i));
        continue;
      }
      text.append(
          switch (word.charAt(++i)) {
            case '%' -> "%";
            case 'c' -> name;
            case 'k' -> file.toString();
            default -> "";
          });
    }
    return text.toString();
  }

  /**
   * The specification has only double quotes. Many entries use single quotes and backslashes too,
   * because GLib takes them.
   */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isInWord = false;
    char quote = ' ';
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean isQuoted = quote != ' ';
      if (!isQuoted && " \t\n".indexOf(c) >= 0) {
        if (isInWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        isInWord = false;
        continue;
      }
      isInWord = true;
      if (c == '\\'
          && i + 1 < line.length()
          && (!isQuoted || (quote == '"' && "\"`$\\".indexOf(line.charAt(i + 1)) >= 0))) {
        word.append(line.charAt(++i));
      } else if (isQuoted ? c == quote : c == '"' || c == '\'') {
        quote = isQuoted ? ' ' : c;
      } else {
        word.append(c);
      }
    }
    return quote != ' ' ? List.of() : isInWord ? Lists.with(words, word.toString()) : words;
  }
}
