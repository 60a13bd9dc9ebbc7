package gar.display.input;

import gar.api.Command;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.Chord;
import gar.config.ClickArea;
import gar.model.InputState;
import gar.x11.extension.Keymap.Position;
import gar.x11.extension.Keysyms;
import gar.x11.protocol.Mask.ModMask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The one rule for how a symbol finds its key: which strokes mean which bindings, in one layout and
 * mode. Where two bindings want one stroke, the earlier of these claims wins:
 *
 * <ol>
 *   <li>a button, a keycode, or a digit on its key in the digit row, whatever it takes to type it;
 *   <li>a symbol on a key that types it with no further modifier;
 *   <li>a symbol with the Shift or AltGr that types it;
 *   <li>a symbol that is only behind Shift on its bare key, as {@code mod+plus} is mod and =;
 *   <li>for a binding that has no stroke yet, its place on a US keyboard.
 * </ol>
 */
final class KeyTable {
  /** Puts a claim after those of all bindings that name the active keyboard group. */
  private static final int IN_ANY_GROUP = 1000;

  private static final Set<Command> TAKE_THE_NEXT_KEY =
      Set.of(
          Command.MODE,
          Command.I3,
          Command.LAUNCHER,
          Command.POWER_MENU,
          Command.ARRANGE_OUTPUTS,
          Command.OVERVIEW,
          Command.FOCUS_RECENT);

  private final KeyboardLayout layout;
  private final boolean withoutShift;
  private final Map<Integer, List<Binding>> bindings = new HashMap<>();
  private final Set<Binding> placed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Binding> missing;
  private final IdentityHashMap<Binding, Binding> rivals = new IdentityHashMap<>();
  private final Set<Integer> grabs = new HashSet<>();

  /** A stroke that a binding would like. The lowest rank gets it. */
  private record Claim(
      int rank, Binding binding, boolean isButton, int detail, int modifiers, int numLock) {}

  /**
   * With {@code withoutShift}, the fourth kind of claim comes before the third, and holds with no
   * modifier too.
   */
  KeyTable(List<Binding> all, KeyboardLayout layout, int group, boolean withoutShift) {
    this.withoutShift = withoutShift;
    List<Binding> active =
        Lists.filter(all, binding -> binding.chord().group().orElse(group) == group);
    this.layout = layout;
    List<Claim> claims = new ArrayList<>();
    List<Binding> inLayout = new ArrayList<>();
    for (Binding binding : active) {
      int before = claims.size();
      layout
          .mask(binding.chord().modifiers())
          .ifPresent(mask -> addClaims(claims, binding, mask, group));
      if (claims.size() > before) {
        inLayout.add(binding);
      }
    }

    claims.sort((one, other) -> Integer.compare(order(one), order(other)));
    claims.forEach(this::grant);
    for (Binding displaced : Lists.filter(inLayout, binding -> !placed.contains(binding))) {
      List<Claim> lastResort = new ArrayList<>();
      addClaims(
          lastResort,
          displaced,
          layout.mask(displaced.chord().modifiers()).orElseThrow(),
          KeyboardLayout.onUsKeyboard(displaced.chord().keysym()),
          0);
      lastResort.forEach(this::grant);
    }
    missing = Lists.filter(active, binding -> !placed.contains(binding));
  }

  /** The strokes to grab. */
  Set<Integer> grabs() {
    return grabs;
  }

  /** The bindings of a stroke, which has the lock keys that are on. */
  List<Binding> at(int stroke) {
    return bindings.getOrDefault(stroke, List.of());
  }

  /** The bindings that have no stroke. */
  List<Binding> missing() {
    return missing;
  }

  /**
   * Finds the binding that has the key of one that is {@link #missing}, if the layout has that key.
   */
  Optional<Binding> shadowOf(Binding missingOne) {
    return Optional.ofNullable(rivals.get(missingOne));
  }

  private void addClaims(List<Claim> claims, Binding binding, int mask, int group) {
    Chord chord = binding.chord();
    if (chord.keysym() == 0) {
      boolean needsLockOff =
          withoutShift
              && (mask & layout.numLock) == 0
              && layout.changesWithNumLock(chord.keycode());
      for (int numLock : needsLockOff ? List.of(0) : numLockStates()) {
        claims.add(
            new Claim(
                0, binding, chord.button() > 0, chord.button() + chord.keycode(), mask, numLock));
      }
      return;
    }
    List<List<Position>> places = layout.places(chord.keysym(), group);
    for (int i = 0; i < places.size(); i++) {
      addClaims(claims, binding, mask, places.get(i), 10 * i);
    }
  }

  private void addClaims(
      List<Claim> claims, Binding binding, int mask, List<Position> keys, int rank) {
    int keysym = binding.chord().keysym();
    boolean hasPlainKey = Lists.any(keys, key -> key.level() == 0);
    for (Position key : keys) {
      for (int numLock : numLockStates()) {
        int held = key.modifiersToHold(layout.locks, numLock).orElse(-1);
        boolean onlyShifted =
            held == ModMask.SHIFT && !hasPlainKey && (key.type().mask() & layout.numLock) == 0;
        if (onlyShifted && keysym >= '0' && keysym <= '9') {
          claims.add(new Claim(rank + 1, binding, false, key.keycode(), mask, numLock));
        } else if (held >= 0) {
          claims.add(
              new Claim(
                  rank + (held == 0 ? 2 : (held & ~mask) == 0 ? 3 : 4),
                  binding,
                  false,
                  key.keycode(),
                  mask | held,
                  numLock));
          if (onlyShifted && (mask != 0 || withoutShift)) {
            claims.add(
                new Claim(
                    rank + (withoutShift ? 3 : 5), binding, false, key.keycode(), mask, numLock));
          }
        }
      }
    }
  }

  private List<Integer> numLockStates() {
    return layout.numLock == 0 ? List.of(0) : List.of(0, layout.numLock);
  }

  /**
   * X matches modifiers exactly, so a claim is one stroke for each state of the other lock keys.
   */
  private void grant(Claim claim) {
    if ((claim.modifiers & layout.numLock & ~claim.numLock) != 0) {
      return;
    }
    boolean freezes = freezes(claim.binding);
    for (int locks : Grabs.subsets(layout.locks & ~layout.numLock & ~claim.modifiers)) {
      int stroke =
          Grabs.stroke(claim.isButton, claim.detail, claim.modifiers | claim.numLock | locks);
      List<Binding> here = bindings.computeIfAbsent(stroke, none -> new ArrayList<>(1));
      if (mayShare(here, claim.binding)) {
        here.add(claim.binding);
        placed.add(claim.binding);
        if (freezes) {
          grabs.remove(stroke);
          grabs.add(stroke | Grabs.FREEZES);
        } else if (here.size() == 1) {
          grabs.add(stroke);
        }
      } else {
        rivals.putIfAbsent(claim.binding, here.get(0));
      }
    }
  }

  /** Of equals, a binding that names a lock key comes before one that ignores it. */
  private int order(Claim claim) {
    return (claim.binding.chord().group().isPresent() ? 0 : IN_ANY_GROUP)
        + 2 * claim.rank
        + ((claim.modifiers & layout.locks) == 0 ? 1 : 0);
  }

  /**
   * A key that may change the mode or open a menu freezes the keyboard until gar has answered, so
   * that the very next key already goes where it should. So does one that begins a sequence, and
   * one that gar may pass on: a modifier, or one that is bound for some windows only.
   */
  private boolean freezes(Binding binding) {
    Chord chord = binding.chord();
    return binding.window() != null
        || !binding.areas().equals(ClickArea.ALL)
        || (chord.button() == 0
            && (binding.isSequence()
                || binding.action().mayRun(TAKE_THE_NEXT_KEY)
                || !binding.mode().equals(InputState.DEFAULT_MODE)
                || Keysyms.isModifier(chord.keysym())
                || (chord.keycode() > 0 && layout.isModifierKey(chord.keycode()))));
  }

  /**
   * Bindings share a stroke if they are for one chord, or if one acts on the press and one on the
   * release.
   */
  private static boolean mayShare(List<Binding> here, Binding binding) {
    for (Binding other : here) {
      if (other == binding
          || (other.release() == binding.release() && !other.chord().equals(binding.chord()))) {
        return false;
      }
    }
    return true;
  }
}
