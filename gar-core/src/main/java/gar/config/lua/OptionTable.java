package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.Suggestions;
import gar.api.ValueType;
import gar.bar.ModuleOptions;
import gar.collect.Lists;
import gar.config.DefaultConfig;
import gar.lua.Interpreter;
import gar.lua.LuaStrings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/**
 * A table of the config in which a wrong value is a warning, and counts as unset. It notes which
 * keys were read.
 */
final class OptionTable implements ModuleOptions {
  private final Interpreter lua;
  private final LuaTable table;
  private final String path;
  private final String source;
  private final Consumer<String> warnings;
  private final Set<String> read = new HashSet<>();
  private final Map<String, OptionTable> children = new LinkedHashMap<>();

  /**
   * Wraps a value that should be a table.
   *
   * @param path its name in warnings
   * @param source the {@code file:line} for a warning about a field whose own line is not known
   */
  OptionTable(
      Interpreter lua, LuaValue value, String path, String source, Consumer<String> warnings) {
    this.lua = lua;
    this.table = value instanceof LuaTable given ? given : new LuaTable();
    this.path = path;
    this.source = source;
    this.warnings = warnings;
    if (!value.isnil() && !value.istable()) {
      warnings.accept(source + ": " + path + " must be a table, not a " + value.typename());
    }
  }

  /** Warns of a field, at the user's line that last set it or changed the table in it. */
  @Override
  public void warn(String key, String message) {
    warnings.accept(sourceOf(key) + ": " + message);
  }

  @Override
  public boolean has(String key) {
    return !table.rawget(luaKey(key)).isnil();
  }

  @Override
  public boolean isTable(String key) {
    return raw(key).istable();
  }

  /** Says whether a line of the user's, and not of the default config, has set a field. */
  boolean isSetByUser(String key) {
    return lineThatSet(key).isPresent();
  }

  LuaValue raw(String key) {
    read.add(key);
    return table.rawget(luaKey(key));
  }

  @Override
  public OptionTable table(String key) {
    return children.computeIfAbsent(
        key,
        name ->
            new OptionTable(
                lua, raw(name), path + "." + name, lineThatSet(name).orElse(source), warnings));
  }

  @Override
  public <T> Optional<T> find(String key, ValueType<T> type) {
    return read(key, value -> type.parse(path + "." + key, lua.toPlain(value)));
  }

  /** A list, or one item that stands for a list of itself. */
  <T> List<T> list(String key, ValueType<T> type, List<T> otherwise) {
    return read(
            key,
            value -> {
              Object plain = requireNonNull(lua.toPlain(value));
              List<?> items = plain instanceof List<?> list ? list : List.of(plain);
              return Lists.map(items, item -> type.parse("Each of " + path + "." + key, item));
            })
        .orElse(otherwise);
  }

  @Override
  public String text(String key, String otherwise) {
    return raw(key).equals(LuaValue.EMPTYSTRING)
        ? ""
        : get(key, ValueType.exactText(1000), otherwise);
  }

  /** The {@code reader} refuses a value with a {@link CommandException}. */
  <T> Optional<T> read(String key, Function<LuaValue, T> reader) {
    try {
      return raw(key).isnil() ? Optional.empty() : Optional.of(reader.apply(raw(key)));
    } catch (CommandException failure) {
      warn(
          key,
          failure.reason().contains(path)
              ? failure.reason()
              : path + "." + key + ": " + failure.reason());
      return Optional.empty();
    }
  }

  @Override
  public List<String> keys() {
    return Lists.map(List.of(table.keys()), LuaStrings::from);
  }

  /**
   * Gives the path of each key that nothing has read, here and in the tables that were read. A key
   * that looks like a misspelt one gets a warning instead.
   */
  void forEachUnread(BiConsumer<String, String> pathAndSource) {
    for (String key : Lists.filter(keys(), each -> !read.contains(each))) {
      String suggestion = Suggestions.forTypo(key, read);
      if (suggestion.isEmpty()) {
        pathAndSource.accept(path + "." + key, sourceOf(key));
      } else {
        warn(key, path + "." + key + " does nothing" + suggestion);
      }
    }
    children.values().forEach(child -> child.forEachUnread(pathAndSource));
  }

  /** A key such as "2" also finds the second item of a list. */
  private LuaValue luaKey(String key) {
    LuaValue text = LuaStrings.of(key);
    return !key.isEmpty()
            && Character.isDigit(key.charAt(0))
            && key.matches("\\d{1,9}")
            && table.rawget(text).isnil()
        ? LuaValue.valueOf(Integer.parseInt(key))
        : text;
  }

  private String sourceOf(String key) {
    LuaValue value = table.rawget(luaKey(key));
    return usersLine(lua.watchdog.writes.linesOf(value, LuaValue::isinttype))
        .or(() -> lineThatSet(key))
        .orElse(source);
  }

  private Optional<String> lineThatSet(String key) {
    return usersLine(lua.watchdog.writes.linesOf(table, LuaStrings.of(key)::raweq));
  }

  /** The default config has no mistake, so its lines are passed over. */
  static Optional<String> usersLine(List<String> lines) {
    return Lists.first(lines, line -> !DefaultConfig.holds(line));
  }
}
