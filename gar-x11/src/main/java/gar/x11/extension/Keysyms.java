package gar.x11.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;

/** The names of key symbols, such as {@code Return} and {@code XF86AudioMute}. */
public final class Keysyms {
  public static final int ESCAPE = 0xFF1B;
  public static final int RETURN = 0xFF0D;
  public static final int LEFT = 0xFF51;
  public static final int UP = 0xFF52;
  public static final int RIGHT = 0xFF53;
  public static final int DOWN = 0xFF54;
  public static final int SUPER_L = 0xFFEB;
  public static final int SUPER_R = 0xFFEC;
  public static final int HYPER_L = 0xFFED;
  public static final int HYPER_R = 0xFFEE;
  public static final int ISO_LEVEL3_SHIFT = 0xFE03;
  public static final int MODE_SWITCH = 0xFF7E;
  public static final int NUM_LOCK = 0xFF7F;
  public static final int SCROLL_LOCK = 0xFF14;

  private static final int SHIFT_L = 0xFFE1;
  private static final int CAPS_LOCK = 0xFFE5;

  /** A comment, then sorted lines of "name hex". A map of them would take longer to build. */
  private static final String TABLE = readResource("gar/x11/keysyms.txt");

  private Keysyms() {}

  /** The symbol with a name, in its own letter case or else in any. */
  public static OptionalInt find(String name) {
    OptionalInt found = OptionalInt.empty();
    for (int line = firstFrom(name);
        line < TABLE.length() && nameAt(line).equalsIgnoreCase(name);
        line = lineAfter(line)) {
      if (found.isEmpty() || nameAt(line).equals(name)) {
        found =
            OptionalInt.of(
                Integer.parseInt(TABLE, line + name.length() + 1, lineAfter(line) - 1, 16));
      }
    }
    return found;
  }

  public static List<String> names() {
    return TABLE
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }

  /** Whether a symbol is that of Shift, Control, Meta, Alt, Super, Hyper or AltGr. */
  public static boolean isModifier(int keysym) {
    return keysym == ISO_LEVEL3_SHIFT
        || (keysym >= SHIFT_L && keysym <= HYPER_R && keysym != CAPS_LOCK);
  }

  /** The start of the first line whose name does not come before this one. */
  private static int firstFrom(String name) {
    int low = lineAfter(0);
    int high = TABLE.length();
    while (low < high) {
      int line = TABLE.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      if (nameAt(line).compareToIgnoreCase(name) < 0) {
        low = lineAfter(line);
      } else {
        high = line;
      }
    }
    return low;
  }

  private static String nameAt(int line) {
    return TABLE.substring(line, TABLE.indexOf(' ', line));
  }

  private static int lineAfter(int line) {
    return TABLE.indexOf('\n', line) + 1;
  }

  private static String readResource(String path) {
    try (InputStream in = Keysyms.class.getModule().getResourceAsStream(path)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
