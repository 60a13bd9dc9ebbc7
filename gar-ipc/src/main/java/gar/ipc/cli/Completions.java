package gar.ipc.cli;

import static java.util.stream.Collectors.joining;

import gar.api.Command;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** garctl's completions for bash, zsh and fish, made from {@link Command}. */
final class Completions {
  private static final String OPTIONS = "--help --socket";

  private Completions() {}

  static String script(String shell) {
    return switch (ValueType.oneOf("bash", "zsh", "fish").parse("the shell", shell)) {
      case "bash" -> bash();
      case "zsh" -> zsh();
      default -> fish();
    };
  }

  private static String bash() {
    return """
        _garctl() {
          local at=1 words
          while [[ ${COMP_WORDS[at]} == --socket ]]; do at=$((at + 2)); done
          if ((COMP_CWORD < at)); then
            mapfile -t COMPREPLY < <(compgen -f -- "${COMP_WORDS[COMP_CWORD]}")
            return
          elif ((COMP_CWORD == at)); then
            words='%s --version %s'
          else
            case ${COMP_WORDS[at]//_/-} in
        %s
            esac
          fi
          mapfile -t COMPREPLY < <(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}")
        }
        complete -F _garctl garctl"""
        .formatted(
            each(" ", Command::shellWord),
            OPTIONS,
            each(
                "\n",
                command ->
                    "      %s) words='%s' ;;".formatted(command.shellWord(), words(command))));
  }

  private static String zsh() {
    return """
        #compdef garctl
        local at=2 commands=(
        %s
        )
        while [[ $words[at] == --socket ]]; do (( at += 2 )); done
        if (( CURRENT < at )); then
          _files
        elif (( CURRENT == at )); then
          _describe command commands
        else
          case ${words[at]//_/-} in
        %s
          esac
        fi"""
        .formatted(
            each("\n", command -> "  " + quote(command.shellWord() + ":" + command.help())),
            each(
                "\n",
                command ->
                    "    %s) compadd -- %s ;;".formatted(command.shellWord(), words(command))));
  }

  private static String fish() {
    return "complete -c garctl -f\ncomplete -c garctl -l socket -r -F\n"
        + each(
            "\n",
            command ->
                "complete -c garctl -n __fish_use_subcommand -a %s -d %s\ncomplete -c garctl -n '__fish_seen_subcommand_from %1$s' -a '%s'"
                    .formatted(command.shellWord(), quote(command.help()), words(command)));
  }

  /** What may follow a command. */
  private static String words(Command command) {
    List<String> words = new ArrayList<>();
    for (Parameter<?> parameter : command.parameters()) {
      words.addAll(parameter.type().choices());
      if (parameter.isWindow()) {
        words.add("--window");
      } else if (parameter.equals(Parameter.KEY)) {
        words.addAll(Setting.names());
      } else if (parameter.equals(Parameter.LAYOUT)) {
        words.addAll(EnumNames.of(NextPrev.values()));
      } else if (parameter.equals(Parameter.TARGET)) {
        words.addAll(EnumNames.of(NextPrev.values()));
        words.addAll(EnumNames.of(Direction.values()));
      }
    }
    words.add("--help");
    return String.join(" ", words);
  }

  private static String each(String separator, Function<Command, String> text) {
    return Stream.of(Command.values()).map(text).collect(joining(separator));
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
