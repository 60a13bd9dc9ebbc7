package gar.xdg;

import static java.util.Objects.requireNonNullElse;

import gar.collect.Lists;
import gar.os.UserLocale;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the environment says of the user's desktop.
 *
 * @param dataFolders the user's own first
 * @param configFolders the user's own first
 * @param names those of {@code XDG_CURRENT_DESKTOP}
 * @param languages the forms of the user's language that a key may have, the best first
 * @param programFolders those of the {@code PATH}
 */
public record Desktop(
    Path home,
    List<Path> dataFolders,
    List<Path> configFolders,
    List<String> names,
    List<String> languages,
    List<Path> programFolders) {
  public static Desktop of(Function<String, @Nullable String> environment) {
    Function<String, List<String>> items =
        name ->
            Lists.filter(
                List.of(requireNonNullElse(environment.apply(name), "").split(":", -1)),
                each -> !each.isEmpty());
    BiFunction<String, List<Path>, List<Path>> folders =
        (name, usual) -> {
          List<Path> named =
              items.apply(name).stream()
                  .filter(each -> each.startsWith("/"))
                  .map(Path::of)
                  .toList();
          return named.isEmpty() ? usual : named;
        };
    Path home = Path.of(requireNonNullElse(environment.apply("HOME"), "/"));
    String locale = UserLocale.name("LC_MESSAGES", environment);
    List<String> names = items.apply("XDG_CURRENT_DESKTOP");
    return new Desktop(
        home,
        Lists.concat(
            folders.apply("XDG_DATA_HOME", List.of(home.resolve(".local/share"))),
            folders.apply(
                "XDG_DATA_DIRS", List.of(Path.of("/usr/local/share"), Path.of("/usr/share")))),
        Lists.concat(
            folders.apply("XDG_CONFIG_HOME", List.of(home.resolve(".config"))),
            folders.apply("XDG_CONFIG_DIRS", List.of(Path.of("/etc/xdg")))),
        names.isEmpty() ? List.of("gar") : names,
        Lists.with(items.apply("LANGUAGE"), locale).stream()
            .filter(each -> !locale.isEmpty())
            .flatMap(Desktop::formsOf)
            .distinct()
            .toList(),
        folders.apply("PATH", List.of()));
  }

  /** Says whether a program can be run, by its path or by its name on the {@code PATH}. */
  public boolean has(String program) {
    return Lists.any(
        program.contains("/") ? List.of(home) : programFolders,
        folder ->
            Files.isRegularFile(folder.resolve(program))
                && Files.isExecutable(folder.resolve(program)));
  }

  /**
   * Gives {@code sr_RS@latin}, {@code sr_RS}, {@code sr@latin} and {@code sr}, in the order of the
   * specification.
   */
  private static Stream<String> formsOf(String locale) {
    String name = locale.replaceFirst("\\.[^@]*", "");
    return Stream.of(
        name,
        name.replaceFirst("@.*", ""),
        name.replaceFirst("_[^@]*", ""),
        name.replaceFirst("[_@].*", ""));
  }
}
