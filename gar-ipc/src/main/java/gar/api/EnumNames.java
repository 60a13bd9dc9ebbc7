package gar.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How enum constants are spelled for users: {@code MASTER_STACK} is {@code master_stack}. */
public final class EnumNames {
  private EnumNames() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static List<String> of(Enum<?>[] constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(of(constant));
    }
    return List.copyOf(words);
  }
}
