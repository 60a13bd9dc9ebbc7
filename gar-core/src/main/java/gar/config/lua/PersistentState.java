package gar.config.lua;

import gar.api.CommandException;
import gar.lua.TableText;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** {@code gar.state}: a table that is stored after each run that changes it. */
final class PersistentState {
  private static final String FIELD = "state";
  private static final String NAME = "gar.state";
  private static final int MAX_BYTES = 1 << 20;

  private final LuaTable gar;
  private final ConfigContext.Storage storage;
  private LuaTable table;

  /** What the storage held when it was last read or written. */
  private String stored;

  PersistentState(LuaTable gar, ConfigContext.Storage storage) {
    this.gar = gar;
    this.storage = storage;
    stored = readStorage();
    table = TableText.read(stored);
    gar.rawset(FIELD, table);
  }

  /** The table as text, or a {@link CommandException} if it cannot last. */
  String check() {
    LuaValue now = gar.rawget(FIELD).isnil() ? new LuaTable() : gar.rawget(FIELD);
    if (!now.istable()) {
      throw new CommandException(NAME + " must be a table, not a " + now.typename());
    }
    table = now.checktable();
    gar.rawset(FIELD, table);
    return table.next(LuaValue.NIL).isnil(1)
        ? TableText.EMPTY
        : TableText.write(table, NAME, MAX_BYTES);
  }

  void store(String text) {
    if (!text.equals(stored)) {
      stored = text;
      storage.write().accept(text);
    }
  }

  /** Takes back the changes of a run that has failed. */
  void revert() {
    gar.rawset(FIELD, table);
    LuaTable last = TableText.read(stored);
    takeFields(last, table, key -> !isSame(table.rawget(key), last.rawget(key)));
  }

  /**
   * Stores what the config's load has made of it. At a restart the last gar has run on since, so
   * the fields that only that one has changed are taken over.
   */
  void storeAfterLoad() {
    String latest = readStorage();
    if (!latest.equals(stored)) {
      LuaTable atLoad = TableText.read(stored);
      takeFields(
          TableText.read(latest), atLoad, key -> isSame(table.rawget(key), atLoad.rawget(key)));
      stored = latest;
    }
    store(TableText.write(table, NAME, Integer.MAX_VALUE));
  }

  /**
   * Copies the fields of {@code from} that are wanted, and removes those that only {@code other}
   * has.
   */
  private void takeFields(LuaTable from, LuaTable other, Predicate<LuaValue> wanted) {
    Stream.concat(Stream.of(from.keys()), Stream.of(other.keys()))
        .filter(wanted)
        .toList()
        .forEach(key -> table.rawset(key, from.rawget(key)));
  }

  /** The second value was read from text, so it does not hold itself. */
  private static boolean isSame(LuaValue value, LuaValue read) {
    if (value instanceof LuaTable one && read instanceof LuaTable other) {
      return one.keyCount() == other.keyCount()
          && Stream.of(other.keys()).allMatch(key -> isSame(one.rawget(key), other.rawget(key)));
    }
    return value.raweq(read);
  }

  private String readStorage() {
    String text = storage.read().get();
    return text.isEmpty() ? TableText.EMPTY : text;
  }
}
