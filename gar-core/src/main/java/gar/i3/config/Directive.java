package gar.i3.config;

import gar.i3.command.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One directive of an i3 config that is being read, after its name.
 *
 * @param warn reports a mistake that i3 reports too, and that does not stop the directive
 */
record Directive(String name, Line line, Tokenizer in, Consumer<String> warn) {
  private static final List<String> YES = List.of("1", "yes", "true", "on", "enable", "active");
  private static final List<String> NO = List.of("0", "no", "false", "off", "disable", "inactive");

  /** Reads a word, which means no unless it is one of i3's words for yes. */
  boolean isOn() {
    return YES.contains(in.requireWord("yes or no").toLowerCase(Locale.ROOT));
  }

  /**
   * Reads a word for yes, a word for no, or one of some others. It gives "yes" or "no" for the
   * first two.
   */
  String yesNoOr(String... others) {
    String word =
        in.require(
            Stream.of(YES, NO, List.of(others)).flatMap(List::stream).toArray(String[]::new));
    return YES.contains(word) ? "yes" : NO.contains(word) ? "no" : word;
  }

  /** Reads the rest of the line. i3 ends it at a closing quote, where gar reads on. */
  String text() {
    if (in.peekLine().matches("\"([^\"\\\\]|\\\\.)*+\"\\s*+[^#].*")) {
      isNotI3s("words after a closing quote");
    }
    return in.restOfLine();
  }

  /** Reads a number of pixels that must end the line. */
  int lastNumber() {
    int number = in.requireNumber();
    in.skipStart("px");
    endsLine();
    return number;
  }

  /** Reports whatever is left of the line, after a directive where i3 allows not even a comment. */
  void endsLine() {
    if (!in.isDone()) {
      warn.accept("i3 refuses " + name + " with more on its line: " + in.restOfLine());
    }
  }

  /** Reports a form that gar understands and i3 does not. */
  void isNotI3s(String what) {
    warn.accept("i3 refuses " + what + ", though gar takes it");
  }

  /** Reads modifiers that are joined by plus signs or spaces, and gives them as a spec of gar's. */
  String modifiers() {
    List<String> names = new ArrayList<>();
    while (!in.peekWord().matches("(?i)(shift|control)_.*")) {
      String name =
          in.takeStart(
              "Mod1",
              "Mod2",
              "Mod3",
              "Mod4",
              "Mod5",
              "Shift",
              "Control",
              "Ctrl",
              "Mode_switch+",
              "Group1",
              "Group2",
              "Group3",
              "Group4",
              "$mod+",
              "$mod ",
              "+");
      if (name.isEmpty()) {
        break;
      }
      // i3 takes a $mod that was never set as no modifier. gar finds a symbol in whichever group
      // has it, so the first group needs no naming.
      if (!name.matches("\\+|\\$mod.|Group1")) {
        names.add(name.equals("Mode_switch+") ? "Group2" : name);
      }
    }
    return String.join("+", names);
  }
}
