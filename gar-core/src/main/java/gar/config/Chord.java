package gar.config;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.Setting;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.model.Settings;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Mask.ModMask;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Modifiers with a key, a button or a gesture, as in {@code mod+shift+q}. Of the last four, all but
 * one are zero or null.
 *
 * @param modifiers X's mask, and {@link #MOD}, {@link #HYPER} or {@link #ALT_GR}
 */
public record Chord(int modifiers, int keysym, int keycode, int button, @Nullable Gesture gesture) {
  /** Stands for whichever modifier the Hyper key is on. */
  public static final int HYPER = 1 << 12;

  /** Stands for whichever modifier the AltGr key is on. */
  public static final int ALT_GR = 1 << 13;

  /** Stands for {@code mod_key}, which a config may set after it has made its bindings. */
  private static final int MOD = 1 << 14;

  /**
   * Where the two bits lie that hold a keyboard group other than the first, to which the chord is
   * confined.
   */
  private static final int GROUP_SHIFT = 15;

  private static final Map<String, Integer> MODIFIERS =
      Map.ofEntries(
          Map.entry("mod", MOD),
          Map.entry("shift", ModMask.SHIFT),
          Map.entry("ctrl", ModMask.CONTROL),
          Map.entry("alt", ModMask.MOD_1),
          Map.entry("mod2", ModMask.MOD_2),
          Map.entry("mod3", ModMask.MOD_3),
          Map.entry("super", ModMask.MOD_4),
          Map.entry("mod5", ModMask.MOD_5),
          Map.entry("hyper", HYPER),
          Map.entry("altgr", ALT_GR),
          Map.entry("control", ModMask.CONTROL),
          Map.entry("mod1", ModMask.MOD_1),
          Map.entry("mod4", ModMask.MOD_4),
          Map.entry("win", ModMask.MOD_4),
          Map.entry("group2", 1 << GROUP_SHIFT),
          Map.entry("group3", 2 << GROUP_SHIFT),
          Map.entry("group4", 3 << GROUP_SHIFT));
  private static final Map<String, String> ALIASES =
      Map.of("enter", "Return", "esc", "Escape", "pageup", "Prior", "pagedown", "Next");

  private static final int UNICODE_KEYSYMS = 0x1000000;

  public Chord(int modifiers, int keysym, int keycode, int button) {
    this(modifiers, keysym, keycode, button, null);
  }

  public boolean isKey() {
    return button == 0 && gesture == null;
  }

  /** Parses a spec in any order and letter case, or throws a {@link CommandException}. */
  public static Chord parse(String spec) {
    int modifiers = 0;
    List<String> keys = new ArrayList<>();
    for (String part : spec.split("\\+", -1)) {
      Integer modifier = MODIFIERS.get(part.strip().toLowerCase(Locale.ROOT));
      if (modifier != null) {
        modifiers |= modifier;
      } else if (!part.isBlank()) {
        keys.add(part.strip());
      }
    }
    if (keys.isEmpty()) {
      throw new CommandException("No key is named (the + key is \"plus\")");
    } else if (keys.size() > 1) {
      throw CommandException.unknown("modifier", keys.get(0), new TreeSet<>(MODIFIERS.keySet()));
    }
    String key = keys.get(0).toLowerCase(Locale.ROOT);
    boolean isButton =
        key.length() == 7
            && key.startsWith("button")
            && key.charAt(6) >= '1'
            && key.charAt(6) <= '9';
    Optional<Gesture> gesture = Gesture.named(key);
    if (gesture.isPresent()) {
      return new Chord(modifiers, 0, 0, 0, gesture.get());
    } else if (key.startsWith("code:")) {
      ValueType<Integer> keycodes = ValueType.integer(8, 255);
      return new Chord(
          modifiers,
          0,
          keycodes.parse("A keycode", keycodes.fromText(key.substring("code:".length()).strip())),
          0);
    }
    return isButton
        ? new Chord(modifiers, 0, 0, key.charAt(6) - '0')
        : new Chord(modifiers, keysym(keys.get(0)), 0, 0);
  }

  /** The mask of the key that {@code mod} stands for. */
  public static int modMask(Settings settings) {
    return requireNonNull(MODIFIERS.get(settings.get(Setting.MOD_KEY)));
  }

  /**
   * Gives the modifiers that a setting names, or nothing if it has a word such as {@code none}
   * instead.
   */
  public static OptionalInt modifiersOf(Setting<String> setting, Settings settings) {
    int modifiers = 0;
    for (String name : settings.get(setting).split("\\+", -1)) {
      modifiers |= name.equals("mod") ? modMask(settings) : MODIFIERS.getOrDefault(name, 0);
    }
    return modifiers == 0 ? OptionalInt.empty() : OptionalInt.of(modifiers);
  }

  /** Gives the keyboard group that the chord is confined to, counted from zero. */
  public OptionalInt group() {
    return modifiers >> GROUP_SHIFT == 0
        ? OptionalInt.empty()
        : OptionalInt.of(modifiers >> GROUP_SHIFT);
  }

  /** This chord with {@code mod} replaced by what it stands for. */
  public Chord resolved(Settings settings) {
    return (modifiers & MOD) == 0
        ? this
        : new Chord((modifiers & ~MOD) | modMask(settings), keysym, keycode, button, gesture);
  }

  /** The modifiers by name, in the order in which people say them. */
  public List<String> modifierNames() {
    return Lists.filter(
        List.of("super", "hyper", "ctrl", "alt", "altgr", "mod2", "mod3", "mod5", "shift"),
        name -> (modifiers & requireNonNull(MODIFIERS.get(name))) != 0);
  }

  /** The key or button of a spec, as it was written. */
  static String keyOf(String spec) {
    return Stream.of(spec.split("\\+", -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty() && !MODIFIERS.containsKey(part.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse("");
  }

  private static int keysym(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.codePointCount(0, lower.length()) == 1) {
      int character = lower.codePointAt(0);
      return character < 0x100 ? character : UNICODE_KEYSYMS + character;
    }
    return Keysyms.find(ALIASES.getOrDefault(lower, lower))
        .orElseThrow(
            () -> {
              List<String> known = new ArrayList<>(ALIASES.keySet());
              known.addAll(Keysyms.names());
              return CommandException.unknown("key", name, known);
            });
  }
}
