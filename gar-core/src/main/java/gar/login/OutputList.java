package gar.login;

import gar.api.CommandException;
import gar.api.OutputArrangement;
import gar.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The outputs as xrandr lists them, and the arguments with which xrandr rearranges them. */
record OutputList(List<Output> all) {
  private static final Pattern HEAD =
      Pattern.compile(
          "(\\S+) (connected|disconnected|unknown connection)( primary)?(?: (\\d+)x\\d+\\+(-?\\d+)\\+-?\\d+)?.*");
  private static final Pattern MODE = Pattern.compile(" {2,}(\\d+x\\d+) +\\d.*");

  /**
   * One connector.
   *
   * @param right where its picture ends on the screen, if it is lit
   * @param modes the sizes that it can show, the best first
   */
  record Output(
      String name, boolean isConnected, boolean isPrimary, OptionalInt right, List<String> modes) {
    boolean isLit() {
      return right.isPresent();
    }
  }

  static OutputList parse(String listing) {
    List<Output> all = new ArrayList<>();
    for (String line : listing.lines().toList()) {
      Matcher head = HEAD.matcher(line);
      Matcher mode = MODE.matcher(line);
      if (head.matches()) {
        all.add(
            new Output(
                head.group(1),
                head.group(2).equals("connected"),
                head.group(3) != null,
                head.group(4) == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(
                        Integer.parseInt(head.group(4)) + Integer.parseInt(head.group(5))),
                new ArrayList<>()));
      } else if (mode.matches() && !all.isEmpty()) {
        all.get(all.size() - 1).modes.add(mode.group(1));
      }
    }
    return new OutputList(all);
  }

  List<String> namesOf(Predicate<Output> wanted) {
    return Lists.map(Lists.filter(all, wanted), Output::name);
  }

  /**
   * Gives the arguments for an arrangement, or throws a {@link CommandException} if that would
   * leave no output lit.
   */
  List<String> arranging(OutputArrangement how) {
    List<Output> connected = Lists.filter(all, Output::isConnected);
    Output internal =
        Lists.first(connected, each -> each.name.matches("(?i)(eDP|LVDS|DSI).*"))
            .or(() -> Lists.first(connected, Output::isPrimary))
            .or(() -> connected.stream().findFirst())
            .orElseThrow(() -> new CommandException("No output is connected"));
    List<Output> external = Lists.filter(connected, each -> each != internal);
    List<Output> lit =
        switch (how) {
          case EXTEND, MIRROR -> Lists.inserting(external, 0, internal);
          case INTERNAL -> List.of(internal);
          case EXTERNAL -> external;
        };
    if (lit.isEmpty()) {
      throw new CommandException(
          "No external screen is connected, so " + internal.name + " stays on");
    }
    return Lists.concat(
        how == OutputArrangement.MIRROR ? mirroring(lit) : inARow(lit, Optional.empty()),
        off(each -> !lit.contains(each)));
  }

  /**
   * Gives the arguments that turn on those of some outputs that are still connected and dark, to
   * the right of the rest.
   */
  List<String> lighting(Collection<String> names) {
    return inARow(
        Lists.filter(all, each -> names.contains(each.name) && each.isConnected && !each.isLit()),
        all.stream()
            .filter(each -> each.isLit() && each.isConnected)
            .max(Comparator.comparingInt(each -> each.right.orElseThrow())));
  }

  /**
   * Gives the arguments that follow the unplugging of some outputs. If no connected output would be
   * left lit, the others come on.
   */
  List<String> unplugging(Collection<String> names) {
    List<Output> connected = Lists.filter(all, Output::isConnected);
    if (names.isEmpty() || connected.isEmpty()) {
      return List.of();
    }
    return Lists.concat(
        off(each -> names.contains(each.name)),
        Lists.any(connected, Output::isLit) ? List.of() : inARow(connected, Optional.empty()));
  }

  private List<String> off(Predicate<Output> unwanted) {
    return all.stream()
        .filter(each -> each.isLit() && unwanted.test(each))
        .flatMap(each -> Stream.of("--output", each.name, "--off"))
        .toList();
  }

  private static List<String> inARow(List<Output> outputs, Optional<Output> after) {
    List<String> arguments = new ArrayList<>();
    Optional<Output> left = after;
    for (Output output : outputs) {
      arguments.addAll(List.of("--output", output.name, "--auto"));
      arguments.addAll(
          left.map(each -> List.of("--right-of", each.name)).orElse(List.of("--pos", "0x0")));
      left = Optional.of(output);
    }
    return arguments;
  }

  /** Mirrors show the best size that they all have, or else each its own. */
  private static List<String> mirroring(List<Output> outputs) {
    List<String> size =
        Lists.first(
                outputs.get(0).modes,
                mode -> outputs.stream().allMatch(each -> each.modes.contains(mode)))
            .map(mode -> List.of("--mode", mode))
            .orElse(List.of("--auto"));
    return outputs.stream()
        .flatMap(
            each ->
                Stream.of(List.of("--output", each.name), size, List.of("--pos", "0x0"))
                    .flatMap(List::stream))
        .toList();
  }
}
