package gar.api;

import java.util.List;

/** What {@code exec} starts. */
public sealed interface Program {
  /** A command line, which {@code sh -c} reads. */
  record Line(String text) implements Program {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A program's name and its arguments, which are passed on as they are. */
  record Words(List<String> words) implements Program {
    @Override
    public String toString() {
      return String.join(" ", words);
    }
  }

  /**
   * The words of a desktop entry, to be run in a {@code folder} unless that is empty. A command
   * line that a saved session repeats has no {@code id}.
   */
  record Entry(String id, List<String> words, String folder) implements Program {
    @Override
    public String toString() {
      return String.join(" ", words);
    }
  }
}
