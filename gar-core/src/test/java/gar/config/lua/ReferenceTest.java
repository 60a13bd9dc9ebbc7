package gar.config.lua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Call;
import gar.api.Command;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.fixtures.TestConfigs;
import gar.fixtures.TestState;
import gar.ipc.Json;
import gar.layout.registry.Layouts;
import gar.model.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Keeps the generated parts of the docs, manual pages and stubs true. `make reference` rewrites
 * them.
 */
class ReferenceTest {
  /** One entry of a reference list. */
  private record Item(String term, String text) {}

  @ParameterizedTest
  @ValueSource(
      strings = {"docs/reference.md", "man/garctl.1", "man/gar-lua.5", "config/stubs/gar.lua"})
  void generatedPartsMatchTheDeclarations(String name) throws IOException {
    Path file = TestConfigs.PROJECT.resolve(name);
    var parts =
        Pattern.compile("(?ms)^([^\n]*begin generated (\\w+)[^\n]*\n).*?^([^\n]*end generated)")
            .matcher(Files.readString(file));
    assertThat(parts.find()).isTrue();
    String wanted =
        parts.replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) + generate(name, part.group(2)) + part.group(3)));
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(file, wanted);
    }
    assertThat(Files.readString(file)).as("run make reference").isEqualTo(wanted);
  }

  @Test
  void garctlKnowsEveryBuiltInLayout() throws IOException {
    Path file = TestConfigs.PROJECT.resolve("gar-ipc/src/main/resources/gar/api/layouts.txt");
    if (Boolean.getBoolean("rewrite")) {
      Files.write(file, Layouts.names());
    }
    assertThat(Files.readAllLines(file)).as("run make reference").isEqualTo(Layouts.names());
  }

  private static String generate(String file, String part) {
    if (file.endsWith(".lua")) {
      return stubs();
    } else if (file.endsWith(".md")) {
      return "\n| Name | Meaning |\n|---|---|\n"
          + items(part)
              .map(item -> "| `" + item.term + "` | " + item.text + " |\n")
              .collect(joining())
          + "\n";
    }
    return items(part)
        .map(
            item ->
                ".TP\n.B "
                    + item.term.replace("-", "\\-")
                    + "\n"
                    + item.text.replaceAll("(.{1,76})( |$)", "\\\\&$1\n"))
        .collect(joining());
  }

  private static Stream<Item> items(String part) {
    return switch (part) {
      case "functions" ->
          Stream.of(Command.values())
              .map(
                  command ->
                      new Item(
                          command.word()
                              + "("
                              + command.parameters().stream()
                                  .map(each -> each.name() + (each.required() ? "" : "?"))
                                  .collect(joining(", "))
                              + ")",
                          describe(command)));
      case "commands" ->
          Stream.of(Command.values())
              .map(
                  command ->
                      new Item(
                          command.shellWord()
                              + command.parameters().stream()
                                  .map(ReferenceTest::shellArgument)
                                  .collect(joining()),
                          describe(command)));
      case "settings" ->
          Setting.ALL.stream()
              .map(
                  setting ->
                      new Item(
                          setting.name(),
                          setting.help()
                              + ". Takes "
                              + setting.type().description().replaceFirst(" such as.*", "")
                              + ". Default: "
                              + Settings.DEFAULTS.plain(setting)
                              + "."));
      case "actions" ->
          RuleAction.SIMPLE.stream()
              .map(
                  action ->
                      new Item(
                          action.name(),
                          action.help() + ". Takes " + action.type().description() + "."));
      case "events" ->
          Stream.of(EventType.values())
              .map(
                  eventType ->
                      new Item(
                          EnumNames.of(eventType),
                          eventType.help() + ". Data: " + eventType.data() + "."));
      default -> throw new AssertionError("no part is called " + part);
    };
  }

  private static String shellArgument(Parameter<?> parameter) {
    String label = parameter.name().toUpperCase(Locale.ROOT);
    return parameter == Parameter.ITEMS
        ? ""
        : parameter == Parameter.WINDOW
            ? " [--window ID]"
            : parameter.required() ? " " + label : " [" + label + "]";
  }

  private static String describe(Command command) {
    return command.help()
        + "."
        + (command.names().size() > 1 ? " Also called " + command.names().get(1) + "." : "")
        + command.parameters().stream()
            .filter(each -> each != Parameter.WINDOW)
            .map(each -> " " + each.name() + ": " + uncapitalized(each.explanation()) + ".")
            .collect(joining());
  }

  private static String uncapitalized(String text) {
    return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }

  private static String stubs() {
    StringBuilder text = new StringBuilder("\n---@alias gar.Setting\n");
    Setting.ALL.forEach(
        setting -> text.append("---| \"" + setting.name() + "\" # " + setting.help() + "\n"));
    text.append("\n---@alias gar.Event\n---| \"startup\" # gar has started\n");
    Stream.of(EventType.values())
        .forEach(
            eventType ->
                text.append(
                    "---| \"" + EnumNames.of(eventType) + "\" # " + eventType.help() + "\n"));
    text.append("\n---@class gar.RuleActions : gar.RuleGeometry\n");
    RuleAction.SIMPLE.forEach(
        action ->
            text.append(
                "---@field "
                    + action.name()
                    + "? "
                    + action.type().luaType()
                    + " # "
                    + action.help()
                    + "\n"));
    for (Command command :
        EnumSet.complementOf(
            EnumSet.of(Command.PICK))) { // Lua's pick takes a function, and has its own stub.
      text.append("\n---" + command.help() + ".\n");
      command
          .parameters()
          .forEach(
              each ->
                  text.append(
                      "---@param "
                          + each.name()
                          + (each.required() ? " " : "? ")
                          + (each == Parameter.KEY ? "gar.Setting" : each.type().luaType())
                          + " # "
                          + each.help()
                          + "\n"));
      text.append(
          "---@return "
              + (command.kind() == Command.Kind.QUERY || command == Command.EVAL
                  ? "any"
                  : "gar.Action")
              + "\n");
      text.append(
          "function gar."
              + command.word()
              + "("
              + command.parameters().stream().map(Parameter::name).collect(joining(", "))
              + ") end\n");
      command.names().stream()
          .skip(1)
          .forEach(alias -> text.append("gar." + alias + " = gar." + command.word() + "\n"));
    }
    return text + "\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"get_tree", "get_windows", "get_outputs", "get_bindings", "explain"})
  void docsNameEveryFieldOfAReply(String query) throws IOException {
    Reply reply =
        new TestState()
            .open(1, 2, 3)
            .run("group up")
            .store
            .dispatch(Call.parse(Command.named(query)));
    List<String> fields =
        Pattern.compile("\"(\\w+)\":")
            .matcher(new String(Json.write(reply.get()), UTF_8))
            .results()
            .map(field -> "`" + field.group(1) + "`")
            .toList();
    assertThat(Files.readString(TestConfigs.PROJECT.resolve("docs/ipc.md"))).contains(fields);
  }
}
