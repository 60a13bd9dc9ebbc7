package gar.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A command with arguments that have been checked. Immutable. */
public final class Call {
  private final Command command;
  private final @Nullable Object[] values;

  private Call(Command command, @Nullable Object[] values) {
    this.command = command;
    this.values = values;
  }

  /** Begins a call that has its defaults alone. {@link #with} adds the other arguments. */
  public static Call to(Command command) {
    @Nullable Object[] values = new Object[command.parameters().size()];
    Arrays.setAll(values, i -> command.parameters().get(i).defaultValue());
    return new Call(command, values);
  }

  /** Checks plain arguments that come in order. */
  public static Call parse(Command command, @Nullable Object... arguments) {
    List<Parameter<?>> parameters = command.parameters();
    if (arguments.length > parameters.size()) {
      throw new CommandException(command.word() + " takes " + takes(command));
    }
    @Nullable Object[] values = new Object[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      Parameter<?> parameter = parameters.get(i);
      Object argument = i < arguments.length ? arguments[i] : null;
      values[i] =
          argument == null && !parameter.required()
              ? parameter.defaultValue()
              : check(command, parameter, argument);
    }
    return new Call(command, values);
  }

  /** Checks plain arguments that come by name. */
  public static Call named(Command command, Map<?, ?> arguments) {
    List<String> names = names(command);
    @Nullable Object[] ordered = new Object[names.size()];
    for (Map.Entry<?, ?> argument : arguments.entrySet()) {
      String name = String.valueOf(argument.getKey());
      if (!names.contains(name)) {
        String unknown = CommandException.unknown("argument", name, names).reason();
        throw new CommandException(unknown + "; " + command.word() + " takes " + takes(command));
      }
      ordered[names.indexOf(name)] = argument.getValue();
    }
    return parse(command, ordered);
  }

  /** Gives this call one more argument, which is checked against the parameter's limits. */
  public <T> Call with(Parameter<T> parameter, T value) {
    @Nullable Object[] changed = values.clone();
    changed[command.indexOf(parameter)] =
        check(command, parameter, parameter.type().toPlain(value));
    return new Call(command, changed);
  }

  public Command command() {
    return command;
  }

  /** An argument that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow();
  }

  @SuppressWarnings("unchecked") // Each value came from its parameter's type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values[command.indexOf(parameter)]);
  }

  /** The arguments as plain values, by name. */
  public Map<String, Object> arguments() {
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (Parameter<?> parameter : command.parameters()) {
      plain(parameter).ifPresent(value -> arguments.put(parameter.name(), value));
    }
    return arguments;
  }

  /** The call as a user would say it, such as {@code focus left}. Defaults are left out. */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(" ").add(command.word());
    for (Parameter<?> parameter : command.parameters()) {
      if (parameter.type().choices().size() > 0
          || !find(parameter).equals(Optional.ofNullable(parameter.defaultValue()))) {
        plain(parameter).ifPresent(value -> words.add(value.toString()));
      }
    }
    return words.toString();
  }

  private static <T> T check(Command command, Parameter<T> parameter, @Nullable Object plain) {
    try {
      return parameter.type().parse(parameter.name(), plain);
    } catch (CommandException failure) {
      throw new CommandException(command.word() + ": " + failure.reason());
    }
  }

  private <T> Optional<Object> plain(Parameter<T> parameter) {
    return find(parameter).map(parameter.type()::toPlain);
  }

  private static List<String> names(Command command) {
    List<String> names = new ArrayList<>();
    for (Parameter<?> parameter : command.parameters()) {
      names.add(parameter.name());
    }
    return names;
  }

  private static String takes(Command command) {
    return command.parameters().isEmpty()
        ? "no arguments"
        : "only " + String.join(", ", names(command));
  }
}
