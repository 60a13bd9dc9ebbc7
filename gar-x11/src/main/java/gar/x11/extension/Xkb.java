package gar.x11.extension;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;

/** The XKEYBOARD extension, for the core keyboard's symbols, group and modifiers. */
public final class Xkb {
  private static final int CORE_KEYBOARD = 0x100;
  private static final int KEY_TYPES = 1;
  private static final int KEY_SYMS = 1 << 1;
  private static final int MODIFIER_MAP = 1 << 2;

  private Xkb() {}

  /** Answers whether the server speaks this version. */
  public record UseExtension(int wantedMajor, int wantedMinor) implements Query<Boolean> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XKB, 0).u16(wantedMajor).u16(wantedMinor);
    }

    @Override
    public Boolean decode(Decoder in) {
      return in.bool();
    }
  }

  /** Selects {@link MapChanged}, and {@link StateNotify} for some parts of the state. */
  public record SelectEvents(int stateDetails) implements Request {
    public static final int BASE_MODIFIERS = 1 << 1;
    public static final int GROUP = 1 << 4;

    @Override
    public void encode(Encoder out) {
      int newKeyboard = 1;
      int map = 1 << 1;
      int state = 1 << 2;
      out.extension(Extension.XKB, 1).u16(CORE_KEYBOARD);
      out.u16(newKeyboard | map | state).u16(0).u16(newKeyboard);
      out.u16(KEY_SYMS | MODIFIER_MAP).u16(KEY_SYMS | MODIFIER_MAP);
      out.u16(BASE_MODIFIERS | GROUP).u16(stateDetails);
    }
  }

  public record KeyboardState(int baseMods, int group) {}

  public record GetState() implements Query<KeyboardState> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XKB, 4).u16(CORE_KEYBOARD);
    }

    @Override
    public KeyboardState decode(Decoder in) {
      return new KeyboardState(in.at(9).u8(), in.at(12).u8());
    }
  }

  /** Switches to a group, as a layout switcher does. */
  public record LatchLockState(int groupLock) implements Request {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XKB, 5).u16(CORE_KEYBOARD).pad(2).bool(true).u8(groupLock).pad(6);
    }
  }

  /** Answers with every key's symbols, and the modifiers that choose among them. */
  public record GetMap() implements Query<Keymap> {
    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XKB, 8).u16(CORE_KEYBOARD).u16(KEY_TYPES | KEY_SYMS).pad(20);
    }

    @Override
    public Keymap decode(Decoder in) {
      int firstKeycode = in.at(17).u8();
      int count = in.at(20).u8();
      int types = in.at(15).u8();
      return new Keymap(
          firstKeycode,
          in.at(40).list(types, Keymap.KeyType::decode),
          in.list(count, Keymap.KeySymMap::decode));
    }
  }

  public record PerClientFlags(int change, int value) implements Query<Integer> {
    /** A key that is held repeats its press, and is released only once. */
    public static final int DETECTABLE_AUTO_REPEAT = 1;

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XKB, 21).u16(CORE_KEYBOARD).pad(2).u32(change).u32(value).pad(12);
    }

    @Override
    public Integer decode(Decoder in) {
      return in.at(12).u32();
    }
  }

  /** The layout has changed, or another keyboard is being typed on. */
  public record MapChanged() implements Event {}

  public record StateNotify(int baseMods, int group) implements Event {}

  public static Event decodeEvent(Decoder in) {
    return in.at(1).u8() == 2 ? new StateNotify(in.at(10).u8(), in.at(13).u8()) : new MapChanged();
  }
}
