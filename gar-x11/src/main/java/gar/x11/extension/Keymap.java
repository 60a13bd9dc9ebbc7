package gar.x11.extension;

import gar.x11.protocol.Decoder;
import java.util.ArrayList;
import java.util.List;

/** Which symbols the keys of a keyboard carry. */
public record Keymap(int firstKeySym, List<KeySymMap> keys) {
  private static final int GROUPS = 4;

  /** The keys that carry a symbol, and whether it takes Shift to type it. */
  public record Position(List<Integer> keycodes, int level) {}

  /** One key's symbols: {@code width} shift levels for each of its groups in turn. */
  public record KeySymMap(int groupInfo, int width, List<Integer> syms) {
    static KeySymMap decode(Decoder in) {
      return new KeySymMap(in.skip(4).u8(), in.u8(), in.list(in.u16(), Decoder::u32));
    }
  }

  /**
   * Finds a symbol on its lowest shift level, in the active group or else in the first that has it.
   * That is how {@code h} is found while a Cyrillic group is active, and {@code 1} on AZERTY.
   */
  public Position find(int keysym, int activeGroup) {
    Position position = findInGroup(keysym, activeGroup);
    for (int group = 0; group < GROUPS && position.keycodes().isEmpty(); group++) {
      position = findInGroup(keysym, group);
    }
    return position;
  }

  private Position findInGroup(int keysym, int group) {
    List<Integer> keycodes = new ArrayList<>();
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < keys.size(); i++) {
      int level = levelOf(keysym, keys.get(i), group);
      if (level >= 0 && level <= lowest) {
        if (level < lowest) {
          keycodes.clear();
        }
        lowest = level;
        keycodes.add(firstKeySym + i);
      }
    }
    return new Position(keycodes, lowest);
  }

  private static int levelOf(int keysym, KeySymMap key, int group) {
    int groups = key.groupInfo() & 0x0F;
    for (int level = 0; groups > 0 && level < key.width(); level++) {
      if (key.syms().get(group % groups * key.width() + level) == keysym) {
        return level;
      }
    }
    return -1;
  }
}
