package gar.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Program}: a command line, or a list of words. */
final class ProgramType extends ValueType<Program> {
  static final int MAX_LENGTH = 100_000;
  private static final ValueType<String> LINE = exactText(MAX_LENGTH);

  ProgramType() {
    super(LINE.description() + ", or a list of a program and its arguments", "string|string[]");
  }

  @Override
  public Object toPlain(Program program) {
    return program instanceof Program.Words list ? list.words() : program.toString();
  }

  @Override
  @Nullable Program convert(Object value) {
    if (!(value instanceof List<?> items)) {
      String line = LINE.convert(value);
      return line == null ? null : new Program.Line(line);
    }
    if (items.isEmpty()
        || "".equals(items.get(0))
        || !items.stream().allMatch(item -> item instanceof String || item instanceof Number)) {
      return null;
    }
    Program words = new Program.Words(items.stream().map(Object::toString).toList());
    return LINE.convert(words.toString()) == null ? null : words;
  }
}
