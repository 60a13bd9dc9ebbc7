package gar.config.lua;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.lua.Interpreter;
import gar.lua.LuaStrings;
import gar.model.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/**
 * A table of the config in which a wrong value is a warning, and counts as unset. It notes which
 * keys were read.
 */
final class LenientTable {
  private final Interpreter lua;
  private final LuaTable table;
  private final String path;
  private final Consumer<String> warn;
  private final Set<String> read = new HashSet<>();
  private final Map<String, LenientTable> children = new LinkedHashMap<>();

  /** The {@code path} names it in warnings. */
  LenientTable(Interpreter lua, LuaValue value, String path, Consumer<String> warn) {
    this.lua = lua;
    this.table = value instanceof LuaTable given ? given : new LuaTable();
    this.path = path;
    this.warn = warn;
    if (!value.isnil() && !value.istable()) {
      warn.accept(path + " must be a table, not a " + value.typename());
    }
  }

  boolean has(String key) {
    return !table.rawget(key).isnil();
  }

  LuaValue raw(String key) {
    read.add(key);
    return table.rawget(key);
  }

  LenientTable table(String key) {
    return children.computeIfAbsent(
        key, name -> new LenientTable(lua, raw(name), path + "." + name, warn));
  }

  <T> T get(String key, ValueType<T> type, T otherwise) {
    return find(key, type).orElse(otherwise);
  }

  <T> Optional<T> find(String key, ValueType<T> type) {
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

  /** Any text, even none. */
  String text(String key, String otherwise) {
    return raw(key).equals(LuaValue.EMPTYSTRING)
        ? ""
        : get(key, ValueType.exactText(1000), otherwise);
  }

  /** The {@code reader} refuses a value with a {@link CommandException}. */
  <T> Optional<T> read(String key, Function<LuaValue, T> reader) {
    try {
      return raw(key).isnil() ? Optional.empty() : Optional.of(reader.apply(raw(key)));
    } catch (CommandException failure) {
      warn.accept(
          failure.reason().contains(path)
              ? failure.reason()
              : path + "." + key + ": " + failure.reason());
      return Optional.empty();
    }
  }

  List<String> keys() {
    return Lists.map(List.of(table.keys()), LuaStrings::from);
  }

  /** The paths of the keys that nothing has read, here and in the tables that were. */
  List<String> unread() {
    List<String> paths =
        new ArrayList<>(
            Lists.map(Lists.filter(keys(), key -> !read.contains(key)), key -> path + "." + key));
    children.values().forEach(child -> paths.addAll(child.unread()));
    return paths;
  }
}
