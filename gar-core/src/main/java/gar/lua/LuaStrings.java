package gar.lua;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Lua's strings are bytes. LuaJ's own conversions garble emoji, so these go through UTF-8. */
public final class LuaStrings {
  private LuaStrings() {}

  public static LuaString of(String text) {
    return LuaString.valueUsing(text.getBytes(UTF_8));
  }

  /** A string or number as text, and any other value as its type and address. */
  public static String from(LuaValue value) {
    if (value instanceof LuaString string) {
      return new String(string.m_bytes, string.m_offset, string.m_length, UTF_8);
    }
    return switch (value.type()) {
      case LuaValue.TNUMBER -> Numbers.show(value.todouble());
      case LuaValue.TNIL, LuaValue.TBOOLEAN -> value.tojstring();
      default ->
          value.typename() + ": 0x" + HexFormat.of().toHexDigits(System.identityHashCode(value));
    };
  }

  /** One char for each byte, so that Java's string methods can work on the bytes. */
  public static String bytes(LuaValue value) {
    return value instanceof LuaString string
        ? new String(string.m_bytes, string.m_offset, string.m_length, ISO_8859_1)
        : from(value);
  }

  public static LuaString ofBytes(CharSequence bytes) {
    return LuaString.valueUsing(bytes.toString().getBytes(ISO_8859_1));
  }

  /** What {@code tostring} gives. */
  public static LuaValue shown(LuaValue value) {
    LuaValue custom = value.metatag(LuaValue.TOSTRING);
    LuaValue shown = custom.isnil() ? value : custom.call(value);
    return shown instanceof LuaString ? shown : of(from(shown));
  }
}
