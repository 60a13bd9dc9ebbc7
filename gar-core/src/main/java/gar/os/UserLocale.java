package gar.os;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the user's language from the environment, since the JVM itself runs under {@code C.UTF-8}.
 */
public final class UserLocale {
  private UserLocale() {}

  /**
   * Gives the locale's name for a category such as {@code LC_TIME}, without its encoding: {@code
   * sr_RS@latin}. It is empty for C and POSIX.
   */
  public static String name(String category, Function<String, @Nullable String> environment) {
    return Stream.of("LC_ALL", category, "LANG")
        .map(environment)
        .filter(value -> value != null && !value.isEmpty())
        .findFirst()
        .map(value -> value.replaceFirst("\\.[^@]*", ""))
        .filter(value -> value.matches("[a-z]{2,3}([_@].*)?"))
        .orElse("");
  }

  public static Locale of(String category, Function<String, @Nullable String> environment) {
    String name = name(category, environment);
    return name.isEmpty()
        ? Locale.ENGLISH
        : Locale.forLanguageTag(name.replaceFirst("@.*", "").replace('_', '-'));
  }
}
