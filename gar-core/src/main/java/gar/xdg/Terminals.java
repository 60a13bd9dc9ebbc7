package gar.xdg;

import gar.api.CommandException;
import gar.collect.Lists;
import java.util.List;
import java.util.Map;

/** Runs a program in a terminal, for an entry that says {@code Terminal=true}. */
public final class Terminals {
  /** The default config tries the same terminals, in the same order. */
  private static final List<String> USUAL =
      List.of(
          "alacritty",
          "kitty",
          "ghostty",
          "wezterm",
          "xfce4-terminal",
          "konsole",
          "gnome-terminal",
          "lxterminal",
          "urxvt",
          "st",
          "x-terminal-emulator",
          "xterm");

  /** The terminals that take a program's words after something other than {@code -e}. */
  private static final Map<String, List<String>> OPTIONS =
      Map.of(
          "kitty",
          List.of("--"),
          "wezterm",
          List.of("start", "--"),
          "xfce4-terminal",
          List.of("-x"),
          "mate-terminal",
          List.of("-x"),
          "terminator",
          List.of("-x"),
          "gnome-terminal",
          List.of("--"),
          "xdg-terminal-exec",
          List.of());

  private Terminals() {}

  /**
   * Gives the words for the {@code preferred} terminal, which may have arguments, or else for the
   * first that is installed.
   */
  public static List<String> around(List<String> program, String preferred, Desktop desktop) {
    List<String> terminal = ExecLine.split(preferred);
    if (terminal.isEmpty()) {
      terminal =
          List.of(
              Lists.first(USUAL, desktop::has)
                  .orElseThrow(
                      () ->
                          new CommandException(
                              "No terminal was found for "
                                  + program.get(0)
                                  + ". Install one, or set TERMINAL.")));
    }
    return Lists.concat(
        Lists.concat(
            terminal, OPTIONS.getOrDefault(terminal.get(0).replaceFirst(".*/", ""), List.of("-e"))),
        program);
  }
}
