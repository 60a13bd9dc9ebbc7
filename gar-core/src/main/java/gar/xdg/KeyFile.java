package gar.xdg;

import gar.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The groups of {@code key=value} lines in a desktop entry, an icon theme's index or GTK's
 * settings.
 */
public final class KeyFile {
  static final int MAX_BYTES = 1 << 20;

  private final Map<String, Group> groups = new HashMap<>();

  /** The keys under one heading. A value keeps its escapes until it is read. */
  public record Group(Map<String, String> values) {
    /** Gives a value, which is empty if there is none. */
    public String text(String key) {
      return unescape(values.getOrDefault(key, ""));
    }

    public boolean isTrue(String key) {
      return List.of("true", "1").contains(text(key));
    }

    public int number(String key, int fallback) {
      return text(key).matches("\\d{1,6}") ? Integer.parseInt(text(key)) : fallback;
    }

    /** Gives the items of a value. A backslash keeps a {@code separator} in its item. */
    public List<String> list(String key, char separator) {
      List<String> items = new ArrayList<>();
      StringBuilder item = new StringBuilder();
      String value = values.getOrDefault(key, "") + separator;
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (c == '\\' && i + 2 < value.length()) {
          item.append(value.charAt(++i) == separator ? "" : "\\").append(value.charAt(i));
        } else if (c == separator) {
          items.add(unescape(item.toString().strip()));
          item.setLength(0);
        } else {
          item.append(c);
        }
      }
      return Lists.filter(items, each -> !each.isEmpty());
    }

    /**
     * Gives the form of a key for the first of some {@code languages} that has one, or else the
     * plain key.
     */
    public String localized(String key, List<String> languages) {
      return Lists.first(
              Lists.map(languages, each -> key + "[" + each + "]"),
              each -> !values.getOrDefault(each, "").isEmpty())
          .orElse(key);
    }
  }

  /**
   * Reads a file. One that cannot be read, is no regular file or is past the limit has no groups.
   */
  public static KeyFile read(Path file) {
    try {
      return new KeyFile(
          Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES
              ? Files.readAllBytes(file)
              : new byte[0]);
    } catch (IOException unreadable) {
      return new KeyFile(new byte[0]);
    }
  }

  /**
   * A line that is neither a heading nor a key is passed over. Of two equal keys the later counts.
   */
  KeyFile(byte[] content) {
    Map<String, String> group = new HashMap<>();
    for (String written : decode(content).lines().toList()) {
      String line = written.strip();
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        group =
            groups.computeIfAbsent(
                    line.substring(1, line.length() - 1), name -> new Group(new HashMap<>()))
                .values;
      } else if (equals > 0 && !line.startsWith("#") && line.indexOf(0) < 0) {
        group.put(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
  }

  /** Gives a group, which has no keys if it is not there. */
  public Group group(String name) {
    return groups.getOrDefault(name, new Group(Map.of()));
  }

  /**
   * The specification says UTF-8, but some editors begin with a byte-order mark, and some save
   * UTF-16.
   */
  private static String decode(byte[] content) {
    boolean isWide =
        content.length > 1
            && ((content[0] == -1 && content[1] == -2) || (content[0] == -2 && content[1] == -1));
    String text = new String(content, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * An escape that the specification does not know stays as it is, for {@link ExecLine} to read.
   */
  private static String unescape(String value) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      int known =
          value.charAt(i) == '\\' && i + 1 < value.length()
              ? "sntr\\".indexOf(value.charAt(i + 1))
              : -1;
      text.append(known < 0 ? value.charAt(i) : " \n\t\r\\".charAt(known));
      i += known < 0 ? 0 : 1;
    }
    return text.toString();
  }
}
