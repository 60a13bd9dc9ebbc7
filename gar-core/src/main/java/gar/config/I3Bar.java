package gar.config;

import gar.api.Setting;
import gar.x11.protocol.Mask.ModMask;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A {@code bar} block of an i3 config.
 *
 * @param fields as i3bar asks for them on the socket
 * @param drawnByGar whether gar's own bar stands for the block
 */
public record I3Bar(Map<String, Object> fields, boolean drawnByGar) {
  /** The key of {@code gar.i3bar} that sets {@link #drawnByGar}. */
  public static final String DRAWN_BY_GAR = "drawn_by_gar";

  public String id() {
    return String.valueOf(fields.get("id"));
  }

  public I3Bar with(String field, String value) {
    Map<String, Object> changed = new LinkedHashMap<>(fields);
    changed.put(field, value);
    return new I3Bar(changed, drawnByGar);
  }

  /** Gives the settings that make gar's bar dock, hide or show as this block says. */
  public Map<Setting<?>, Object> visibility() {
    Object mode = fields.getOrDefault("mode", "dock");
    int modifiers = fields.get("modifier") instanceof Number mask ? mask.intValue() : ModMask.MOD_4;
    String held =
        modifiers == 0 ? "never" : String.join("+", new Chord(modifiers, 0, 0, 0).modifierNames());
    Map<Setting<?>, Object> settings =
        new LinkedHashMap<>(Map.of(Setting.BAR_HIDDEN, !mode.equals("dock")));
    settings.put(
        Setting.BAR_REVEAL,
        !mode.equals("hide")
            ? "never"
            : "show".equals(fields.get("hidden_state")) ? "always" : held);
    return settings;
  }
}
