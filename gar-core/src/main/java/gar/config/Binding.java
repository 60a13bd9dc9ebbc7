package gar.config;

import gar.collect.Lists;
import gar.model.InputState;
import gar.model.Settings;
import gar.rules.WindowMatch;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Mask.ModMask;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a key, a button or a sequence of keys does.
 *
 * @param keys more than one for a sequence
 * @param release whether it acts as the key comes up, rather than as it goes down
 * @param areas where its button counts; a key counts everywhere
 * @param window if set, it holds only while such a window has the focus
 * @param group its heading on the key sheet, or nothing
 * @param source the {@code file:line} that made it
 */
public record Binding(
    List<Key> keys,
    String mode,
    boolean release,
    Set<ClickArea> areas,
    @Nullable WindowMatch window,
    String description,
    String group,
    String source,
    BoundAction action) {
  /** A chord, and how the config wrote it. */
  public record Key(String spec, Chord chord) {
    /** Throws a {@link CommandException} for a spec that names no key. */
    public static Key parse(String spec) {
      return new Key(spec, Chord.parse(spec));
    }

    Key resolved(Settings settings) {
      return new Key(spec, chord.resolved(settings));
    }
  }

  /** The default mode, and each that has a binding. */
  public static Set<String> modesOf(List<Binding> bindings) {
    Set<String> modes = new LinkedHashSet<>(List.of(InputState.DEFAULT_MODE));
    modes.addAll(Lists.map(bindings, Binding::mode));
    return modes;
  }

  /** The first chord. */
  public Chord chord() {
    return keys.get(0).chord;
  }

  public String spec() {
    return String.join(" ", Lists.map(keys, Key::spec));
  }

  /** The first chord's key, and any chords after it. */
  public String key() {
    return Chord.keyOf(keys.get(0).spec) + (isSequence() ? " " + rest().spec() : "");
  }

  /** Says whether the binding is only for clicks on gar's own frames, which need no grab. */
  public boolean isOnFrame() {
    return !areas.contains(ClickArea.INSIDE);
  }

  /** Gives the description of an action that the config has not described. */
  public static String usualDescription(BoundAction action, String source) {
    return action instanceof BoundAction.Calls known
        ? known.toString()
        : "function at " + source.substring(source.lastIndexOf('/') + 1);
  }

  public boolean isDescribed() {
    return !description.equals(usualDescription(action, source));
  }

  /**
   * Says whether it is the default config's tap on Super while another key is mod. Super is then
   * left to other programs.
   */
  public boolean isUnwantedTap(Settings settings) {
    return (chord().keysym() == Keysyms.SUPER_L || chord().keysym() == Keysyms.SUPER_R)
        && DefaultConfig.holds(source)
        && Chord.modMask(settings) != ModMask.MOD_4;
  }

  public boolean isSequence() {
    return keys.size() > 1;
  }

  /** What is left of a sequence once its first key has been pressed. */
  public Binding rest() {
    return withKeys(keys.subList(1, keys.size()));
  }

  public Binding resolved(Settings settings) {
    return withKeys(Lists.map(keys, key -> key.resolved(settings)));
  }

  /** Whether one of the two would hide the other. */
  public boolean collidesWith(Binding other, Settings settings) {
    return release == other.release
        && areas.equals(other.areas)
        && isFor(other.window)
        && (keys.size() < other.keys.size()
            ? other.beginsWith(keys, mode, settings)
            : beginsWith(other.keys, other.mode, settings));
  }

  public boolean beginsWith(List<Key> first, String otherMode, Settings settings) {
    boolean same = first.size() <= keys.size() && mode.equals(otherMode);
    for (int i = 0; same && i < first.size(); i++) {
      same = keys.get(i).chord.resolved(settings).equals(first.get(i).chord.resolved(settings));
    }
    return same;
  }

  public boolean isFor(@Nullable WindowMatch other) {
    return (window == null || other == null)
        ? window == other
        : window.written().equals(other.written());
  }

  private Binding withKeys(List<Key> others) {
    return new Binding(others, mode, release, areas, window, description, group, source, action);
  }
}
