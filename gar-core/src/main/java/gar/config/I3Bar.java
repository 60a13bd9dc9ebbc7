package gar.config;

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
}
