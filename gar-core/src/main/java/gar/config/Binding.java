package gar.config;

import gar.model.InputState;
import gar.model.Lists;
import gar.model.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a key or a button does.
 *
 * @param spec as the config wrote it
 * @param release whether it acts as the key comes up, rather than as it goes down
 * @param source the {@code file:line} that made it
 */
public record Binding(
    String spec,
    Chord chord,
    String mode,
    boolean release,
    String description,
    String source,
    BoundAction action) {
  /** The default mode, and each that has a binding. */
  public static Set<String> modesOf(List<Binding> bindings) {
    Set<String> modes = new LinkedHashSet<>(List.of(InputState.DEFAULT_MODE));
    modes.addAll(Lists.map(bindings, Binding::mode));
    return modes;
  }

  public String key() {
    return Chord.keyOf(spec);
  }

  public Binding resolved(Settings settings) {
    return new Binding(spec, chord.resolved(settings), mode, release, description, source, action);
  }

  /** Whether one of the two would hide the other. */
  public boolean collidesWith(Binding other) {
    return isFor(other.chord, other.mode) && release == other.release;
  }

  public boolean isFor(Chord other, String otherMode) {
    return chord.keysym() == other.keysym()
        && chord.modifiers() == other.modifiers()
        && chord.keycode() == other.keycode()
        && chord.button() == other.button()
        && mode.equals(otherMode);
  }
}
