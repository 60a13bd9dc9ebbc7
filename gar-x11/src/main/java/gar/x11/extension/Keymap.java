package gar.x11.extension;

import gar.x11.protocol.Decoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Which symbols the keys of a keyboard carry, and which modifiers type them. */
public record Keymap(int firstKeySym, List<KeyType> types, List<KeySymMap> keys) {
  public static final Keymap EMPTY = new Keymap(0, List.of(), List.of());
  public static final int GROUPS = 4;

  /**
   * How modifiers choose a key's shift level. Those in the {@code mask} count, and give level 0
   * unless listed.
   */
  public record KeyType(int mask, Map<Integer, Integer> levels) {
    private static final KeyType ONE_LEVEL = new KeyType(0, Map.of());

    static KeyType decode(Decoder in) {
      int mask = in.u8();
      int count = in.skip(4).u8();
      boolean hasPreserve = in.bool();
      in.skip(1);
      Map<Integer, Integer> levels = new HashMap<>();
      for (int i = 0; i < count; i++) {
        boolean active = in.bool();
        int modifiers = in.u8();
        int level = in.u8();
        in.skip(5);
        if (active) {
          levels.putIfAbsent(modifiers, level);
        }
      }
      in.skip(hasPreserve ? 4 * count : 0);
      return new KeyType(mask, levels);
    }
  }

  /**
   * One key's type in each group, and its symbols: {@code width} shift levels for each group in
   * turn.
   */
  public record KeySymMap(List<Integer> ktIndex, int groupInfo, int width, List<Integer> syms) {
    static KeySymMap decode(Decoder in) {
      return new KeySymMap(
          in.list(GROUPS, Decoder::u8), in.u8(), in.u8(), in.list(in.u16(), Decoder::u32));
    }

    // The first key on a keyboard waits while all keys are compared, and the generated method is
    // slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof KeySymMap that
          && groupInfo == that.groupInfo
          && width == that.width
          && ktIndex.equals(that.ktIndex)
          && syms.equals(that.syms);
    }

    @Override
    public int hashCode() {
      return syms.hashCode();
    }
  }

  /** A key that carries a symbol, and the shift level that it has it on. */
  public record Position(int keycode, KeyType type, int level) {
    /**
     * The fewest modifiers to hold for the symbol, while some lock keys are on; empty if there are
     * none.
     */
    public OptionalInt modifiersToHold(int allLocks, int locksOn) {
      int best = type.levels.getOrDefault(locksOn & type.mask, 0) == level ? 0 : -1;
      for (int listed : type.levels.keySet()) {
        int held = listed & ~allLocks;
        boolean types = type.levels.getOrDefault((held | locksOn) & type.mask, 0) == level;
        best = types && (best < 0 || Integer.bitCount(held) < Integer.bitCount(best)) ? held : best;
      }
      return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }
  }

  /** The keys of each symbol in a group, each key with its lowest level for it. */
  public Map<Integer, List<Position>> symbolsOf(int group) {
    Map<Integer, List<Position>> symbols = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      KeySymMap key = keys.get(i);
      int groups = key.groupInfo & 0x0F;
      for (int level = 0; groups > 0 && level < key.width; level++) {
        int start = group % groups * key.width;
        int keysym = key.syms.get(start + level);

        if (keysym != 0 && !key.syms.subList(start, start + level).contains(keysym)) {
          symbols
              .computeIfAbsent(keysym, none -> new ArrayList<>(1))
              .add(new Position(firstKeySym + i, typeOf(key, group), level));
        }
      }
    }
    return symbols;
  }

  /** Gives the symbol that a key has in a group while some modifiers are on, or zero. */
  public int symbolAt(int keycode, int group, int modifiers) {
    KeySymMap key = keyOf(keycode).orElse(null);
    if (key == null) {
      return 0;
    }
    KeyType type = typeOf(key, group);
    int level = type.levels.getOrDefault(modifiers & type.mask, 0);
    return level < key.width ? key.syms.get(group % (key.groupInfo & 0x0F) * key.width + level) : 0;
  }

  /** Gives the modifiers that take part in choosing a key's symbol. */
  public int modifiersUsedBy(int keycode, int group) {
    return keyOf(keycode).map(key -> typeOf(key, group).mask).orElse(0);
  }

  private Optional<KeySymMap> keyOf(int keycode) {
    int index = keycode - firstKeySym;
    return index < 0 || index >= keys.size()
        ? Optional.empty()
        : Optional.of(keys.get(index)).filter(key -> (key.groupInfo & 0x0F) > 0);
  }

  private KeyType typeOf(KeySymMap key, int group) {
    int type = key.ktIndex.get(group % (key.groupInfo & 0x0F));
    return type < types.size() ? types.get(type) : KeyType.ONE_LEVEL;
  }

  /** How many layouts the keyboard has. */
  public int groups() {
    int most = 0;
    for (KeySymMap key : keys) {
      most = Math.max(most, key.groupInfo & 0x0F);
    }
    return most;
  }
}
