package gar.typing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text of each key, with dead keys and Compose as the system's table and {@code
 * ~/.XCompose} have them. Latin letters need no library.
 */
public final class Composer {
  private static final int MULTI_KEY = 0xFF20;
  private static final int FIRST_DEAD_KEY = 0xFE50;
  private static final int LAST_DEAD_KEY = 0xFE93;
  private static final int UNICODE_KEYSYMS = 0x1000000;
  private static final int MAX_BYTES = 256;

  private final String locale;
  private final Consumer<String> warnings;

  /**
   * The sequence that is under way. Its table takes a megabyte and a few milliseconds to read, and
   * goes with it.
   */
  private @Nullable Pointer sequence;

  private boolean lacksLibrary;

  /** The {@code locale} is a name such as {@code de_DE}, or nothing. */
  public Composer(String locale, Consumer<String> warnings) {
    this.locale = locale;
    this.warnings = warnings;
  }

  public boolean isComposing() {
    return sequence != null;
  }

  /**
   * Gives what a key types, which is nothing in the middle of a sequence and for a key such as F1.
   */
  public String type(int keysym) {
    if (!isComposing()
        && ((keysym >= ' ' && keysym < 0x7F) || (keysym >= 0xA0 && keysym <= 0xFF))) {
      return Character.toString(keysym);
    }
    try {
      if (!isComposing()
          && (keysym == MULTI_KEY || (keysym >= FIRST_DEAD_KEY && keysym <= LAST_DEAD_KEY))) {
        sequence = newSequence();
      }
      return sequence != null
          ? feed(sequence, keysym)
          : printable(
              keysym >= UNICODE_KEYSYMS
                  ? keysym - UNICODE_KEYSYMS
                  : XkbCommon.xkb_keysym_to_utf32(keysym));
    } catch (LinkageError missing) {
      if (!lacksLibrary) {
        warnings.accept(
            "Dead keys and scripts other than Latin need libxkbcommon (Debian: libxkbcommon0)");
      }
      lacksLibrary = true;
      return "";
    }
  }

  /** Gives up the sequence that is under way. */
  public void reset() {
    Optional.ofNullable(sequence).ifPresent(XkbCommon::xkb_compose_state_unref);
    sequence = null;
  }

  private String feed(Pointer state, int keysym) {
    XkbCommon.xkb_compose_state_feed(state, keysym);
    if (XkbCommon.xkb_compose_state_get_status(state) == XkbCommon.COMPOSING) {
      return "";
    }
    byte[] text = new byte[MAX_BYTES];
    int length = XkbCommon.xkb_compose_state_get_utf8(state, text, new NativeLong(text.length));
    reset();
    return new String(text, 0, Math.min(length, text.length - 1), UTF_8);
  }

  private @Nullable Pointer newSequence() {
    Pointer context = XkbCommon.xkb_context_new(XkbCommon.NO_DEFAULT_INCLUDES);
    XkbCommon.xkb_context_set_log_level(context, XkbCommon.LOG_CRITICAL);
    Optional<Pointer> table =
        Stream.of(locale, "en_US")
            .map(name -> XkbCommon.xkb_compose_table_new_from_locale(context, name + ".UTF-8", 0))
            .filter(Objects::nonNull)
            .findFirst();
    Pointer state = table.map(found -> XkbCommon.xkb_compose_state_new(found, 0)).orElse(null);
    table.ifPresent(XkbCommon::xkb_compose_table_unref);
    XkbCommon.xkb_context_unref(context);
    return state;
  }

  private static String printable(int character) {
    return Character.isValidCodePoint(character) && !Character.isISOControl(character)
        ? Character.toString(character)
        : "";
  }
}
