package gar.display.input;

import gar.api.Call;
import gar.api.Command;
import gar.command.Action;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.State;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.DisplayException;
import gar.x11.extension.Keymap;
import gar.x11.extension.Keysyms;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.InputRequests.GetModifierMapping;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Request;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Grabs the keys and buttons that are bound, follows the layout, and runs bindings. */
public final class Keyboard {
  private static final int ALL_MODIFIERS = 0xFF;

  private final Connection x;
  private final Store store;
  private final Logger log;
  private final Grabs grabs;
  private final Consumer<Binding> onBinding;
  private final Set<String> reported = new HashSet<>();
  private List<Binding> bindings = List.of();

  private Keymap keymap = new Keymap(0, List.of());
  private KeyTable table = new KeyTable(List.of(), keymap, 0);
  private int locks;
  private int group;
  private int dragModifier;
  private String mode = "";
  private boolean layoutChanged = true;
  private boolean tableChanged;
  private boolean frozen;
  private boolean watchingModifiers;
  private @Nullable Binding awaitedRelease;
  private int awaitedInput;

  public Keyboard(Connection x, Store store, Logger log, Consumer<Binding> onBinding) {
    this.x = x;
    this.store = store;
    this.log = log;
    this.grabs = new Grabs(x);
    this.onBinding = onBinding;
    if (!x.has(Extension.XKB) || !x.ask(new Xkb.UseExtension(1, 0)).get()) {
      throw new DisplayException("the X server lacks the XKEYBOARD extension");
    }
    x.send(new Xkb.SelectEvents(Xkb.SelectEvents.GROUP));
    x.send(
        new Xkb.PerClientFlags(
            Xkb.PerClientFlags.DETECTABLE_AUTO_REPEAT, Xkb.PerClientFlags.DETECTABLE_AUTO_REPEAT));
  }

  public void bind(List<Binding> all) {
    if (all != bindings) {
      bindings = all;
      tableChanged = true;
      reported.clear();
    }
  }

  public void layoutChanged() {
    layoutChanged = true;
  }

  public void on(Xkb.StateNotify event) {
    tableChanged |= event.group() != group;
    group = event.group();
    if (watchingModifiers) {
      endCycleUnlessHeld(event.baseMods());
    }
  }

  boolean is(KeyEvent event, int keysym) {
    return keymap.find(keysym, group).keycodes().contains(event.detail());
  }

  /** The modifiers of an event's state, without lock keys and buttons. */
  int modifiers(int state) {
    return state & ALL_MODIFIERS & ~locks;
  }

  /** The key may have frozen the keyboard. */
  public void keyWentDown() {
    frozen = true;
  }

  /** Runs what a key or button is bound to, and says whether it is bound. */
  public boolean handleInput(
      boolean isButton, boolean pressed, int detail, int state, Runnable before) {
    int input = Grabs.stroke(isButton, detail, 0);
    if (!pressed) {
      Binding awaited = awaitedInput == input ? awaitedRelease : null;
      if (awaited != null) {
        awaitedRelease = null;
        onBinding.accept(awaited);
      }
      return awaited != null;
    }
    awaitedRelease = null;
    List<Binding> bound = table.at(Grabs.stroke(isButton, detail, modifiers(state)));
    for (Binding binding : bound) {
      before.run();
      if (binding.release()) {
        awaitedRelease = binding;
        awaitedInput = input;
      } else {
        onBinding.accept(binding);
      }
    }
    return !bound.isEmpty();
  }

  /** alt+Tab goes on only while a modifier is held. */
  public void watchModifiers() {
    boolean walking = store.state().input().cycle() != null;
    if (walking != watchingModifiers) {
      watchingModifiers = walking;
      x.send(
          new Xkb.SelectEvents(
              Xkb.SelectEvents.GROUP | (walking ? Xkb.SelectEvents.BASE_MODIFIERS : 0)));
      if (walking) {
        endCycleUnlessHeld(x.ask(new Xkb.GetState()).get().baseMods());
        watchModifiers();
      }
    }
  }

  /** Brings the grabs up to date with a state that is on the screen, and lets the next key come. */
  public void afterRender(State state) {
    if (layoutChanged) {
      readLayout();
    }
    if (tableChanged
        || !mode.equals(state.mode())
        || dragModifier != Chord.modMask(state.settings())) {
      tableChanged = false;
      mode = state.mode();
      dragModifier = Chord.modMask(state.settings());
      table = new KeyTable(activeBindings(), keymap, group);
      table.missing().forEach(this::reportMissing);
      regrab();
    }
    if (frozen) {
      frozen = false;
      x.send(new AllowEvents(AllowEvents.ASYNC_KEYBOARD, Request.CURRENT_TIME));
    }
  }

  public void ungrabAll() {
    grabs.set(Set.of(), 0);
  }

  private void endCycleUnlessHeld(int held) {
    if ((modifiers(held) & ~ModMask.SHIFT) == 0) {
      store.dispatch(new Action.ModifiersReleased());
    }
  }

  private void readLayout() {
    Cookie<Keymap> keys = x.ask(new Xkb.GetMap());
    Cookie<List<List<Integer>>> modifiers = x.ask(new GetModifierMapping());
    group = x.ask(new Xkb.GetState()).get().group();
    keymap = keys.get();
    locks = ModMask.LOCK;
    for (int lock : List.of(Keysyms.NUM_LOCK, Keysyms.SCROLL_LOCK)) {
      List<Integer> keycodes = keymap.find(lock, 0).keycodes();
      for (int bit = 0; bit < modifiers.get().size(); bit++) {
        locks |= Collections.disjoint(modifiers.get().get(bit), keycodes) ? 0 : 1 << bit;
      }
    }
    locks &= ~(ModMask.SHIFT | ModMask.CONTROL | ModMask.MOD_1 | ModMask.MOD_4);
    layoutChanged = false;
    tableChanged = true;
  }

  /** Escape leaves a mode, unless the mode binds it: the earlier of two bindings wins here. */
  private List<Binding> activeBindings() {
    List<Binding> active = Lists.filter(bindings, binding -> binding.mode().equals(mode));
    BoundAction leave =
        new BoundAction.Calls(List.of(Call.of(Command.MODE, InputState.DEFAULT_MODE)), "gar");
    Binding escape =
        new Binding(
            "Escape", new Chord(0, Keysyms.ESCAPE, 0), mode, false, "mode default", "gar", leave);
    return mode.equals(InputState.DEFAULT_MODE) ? active : Lists.with(active, escape);
  }

  private void reportMissing(Binding binding) {
    if (reported.add(binding.spec())) {
      log.warn(
          binding.source()
              + ": \""
              + binding.spec()
              + "\" is skipped, because this keyboard layout has no key "
              + binding.key());
    }
  }

  private void regrab() {
    Set<Integer> strokes = table.grabs();
    strokes.add(Grabs.stroke(true, Grabs.MOVE_BUTTON, dragModifier));
    strokes.add(Grabs.stroke(true, Grabs.RESIZE_BUTTON, dragModifier));
    grabs.set(strokes, locks);
  }
}
