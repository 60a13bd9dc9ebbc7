package gar.i3.config;

import gar.api.Setting;
import gar.collect.Lists;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** i3's {@code client.*} directives, which give each class of window up to five colours. */
final class ColorDirectives {
  /** What i3 draws for a colour that it cannot read. */
  private static final String UNREADABLE = "#a9a9a9";

  private static final int BACKGROUND = 1;
  private static final int CHILD_BORDER = 4;

  /**
   * A class of window. Its settings are for the title's outline, background and text, the
   * indicator, and the border.
   */
  private record WindowClass(
      String name, String usualColors, List<Optional<Setting<Integer>>> settings) {
    static WindowClass of(
        String name,
        String usualColors,
        @Nullable Setting<Integer> indicator,
        @Nullable Setting<Integer> border,
        List<Setting<Integer>> ofTitle) {
      return new WindowClass(
          name,
          usualColors,
          Stream.concat(ofTitle.stream(), Stream.of(indicator, border))
              .map(Optional::ofNullable)
              .toList());
    }

    /** Without a fifth colour, the border has the title's background. */
    List<GarCall> calls(List<String> colors) {
      List<GarCall> calls = new ArrayList<>();
      for (int i = 0; i < settings.size(); i++) {
        int given = i == CHILD_BORDER && colors.size() <= i ? BACKGROUND : i;
        settings
            .get(i)
            .filter(any -> given < colors.size())
            .ifPresent(setting -> calls.add(GarCall.set(setting, colors.get(given))));
      }
      return calls;
    }
  }

  /**
   * A window that is alone in its container is that container's last used one, so an unfocused
   * window never shows an indicator.
   */
  private static final List<WindowClass> CLASSES =
      List.of(
          WindowClass.of(
              "client.focused",
              "#4c7899 #285577 #ffffff #2e9ef4",
              Setting.INDICATOR_COLOR_FOCUSED,
              Setting.BORDER_COLOR_FOCUSED,
              List.of(
                  Setting.TITLEBAR_OUTLINE_FOCUSED,
                  Setting.TITLEBAR_COLOR_FOCUSED,
                  Setting.TITLEBAR_TEXT_COLOR)),
          WindowClass.of(
              "client.focused_inactive",
              "#333333 #5f676a #ffffff #484e50",
              Setting.INDICATOR_COLOR_INACTIVE,
              Setting.BORDER_COLOR_INACTIVE,
              List.of(
                  Setting.TITLEBAR_OUTLINE_INACTIVE,
                  Setting.TITLEBAR_COLOR_INACTIVE,
                  Setting.TITLEBAR_TEXT_COLOR_INACTIVE)),
          WindowClass.of(
              "client.unfocused",
              "#333333 #222222 #888888",
              null,
              Setting.BORDER_COLOR_UNFOCUSED,
              List.of(
                  Setting.TITLEBAR_OUTLINE_UNFOCUSED,
                  Setting.TITLEBAR_COLOR_UNFOCUSED,
                  Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED)),
          WindowClass.of(
              "client.urgent",
              "#2f343a #900000 #ffffff #900000",
              Setting.INDICATOR_COLOR_URGENT,
              Setting.BORDER_COLOR_URGENT,
              List.of(
                  Setting.TITLEBAR_OUTLINE_URGENT,
                  Setting.TITLEBAR_COLOR_URGENT,
                  Setting.TITLEBAR_TEXT_COLOR_URGENT)),
          WindowClass.of(
              "client.focused_tab_title",
              "",
              null,
              null,
              List.of(
                  Setting.TITLEBAR_OUTLINE_FOCUSED_TAB,
                  Setting.TITLEBAR_COLOR_FOCUSED_TAB,
                  Setting.TITLEBAR_TEXT_COLOR_FOCUSED_TAB)),
          WindowClass.of("client.placeholder", "", null, null, List.of()));

  static final List<String> NAMES =
      Lists.with(Lists.map(CLASSES, WindowClass::name), "client.background");

  private ColorDirectives() {}

  /** Gives i3's own colours. */
  static List<GarCall> defaults() {
    return CLASSES.stream()
        .filter(each -> !each.usualColors.isEmpty())
        .flatMap(each -> each.calls(List.of(each.usualColors.split(" ", -1))).stream())
        .toList();
  }

  static List<GarCall> read(Directive directive) {
    return Lists.first(CLASSES, each -> each.name.equals(directive.name()))
        .map(each -> each.calls(colors(directive, 3, 5)))
        .orElseGet(
            () -> {
              colors(directive, 1, 1);
              return List.of();
            });
  }

  /**
   * Reads from {@code least} to {@code most} colours. A word that is no colour is reported, and is
   * grey as in i3.
   */
  static List<String> colors(Directive directive, int least, int most) {
    Tokenizer in = directive.in();
    List<String> colors = new ArrayList<>();
    while (colors.size() < least
        || (colors.size() < most && !in.isDone() && !isComment(in.peekWord()))) {
      String word =
          in.requireWord(
              least == 1
                  ? "a colour such as #285577"
                  : least + " to " + most + " colours such as #285577");
      boolean isColor = word.matches("#(\\p{XDigit}{3}|\\p{XDigit}{6}.*)");
      if (!isColor) {
        directive
            .warn()
            .accept("\"" + word + "\" is no colour such as #285577, so it is grey, as in i3");
      }
      colors.add(
          !isColor
              ? UNREADABLE
              : word.matches("#\\p{XDigit}{8}")
                  ? word
                  : word.substring(0, Math.min(word.length(), UNREADABLE.length())));
    }
    return colors;
  }

  private static boolean isComment(String word) {
    return word.startsWith("#") && !word.matches("#\\p{XDigit}{3}(\\p{XDigit}.*)?");
  }
}
