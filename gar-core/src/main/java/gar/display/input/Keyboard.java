package gar.display.input;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Change;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Chord;
import gar.config.ClickArea;
import gar.model.InputState;
import gar.model.State;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.DisplayException;
import gar.x11.extension.Keymap;
import gar.x11.extension.Keysyms;
import gar.x11.extension.Xkb;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests.GetModifierMapping;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Request;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Grabs the keys and buttons that are bound, and follows the layout. */
public final class Keyboard {
  private static final int ALL_MODIFIERS = 0xFF;

  private static final String BUILT_IN = "gar";

  private final Connection x;
  private final Store store;
  private final Logger log;
  private final Grabs grabs;

  private final Set<String> reported = new HashSet<>();
  private List<Binding> bindings = List.of();

  private KeyboardLayout layout = new KeyboardLayout(Keymap.EMPTY, List.of());
  private KeyTable table = new KeyTable(List.of(), layout, 0, false);
  private KeyTable defaultTable = table;
  private Set<Integer> strokes = Set.of();
  private Set<Integer> suspended = Set.of();

  private int group;
  private OptionalInt dragMask = OptionalInt.empty();
  private boolean withoutShift;
  private boolean hasStrip;
  private boolean hasThawed;
  private String mode = "";
  private boolean layoutChanged = true;
  private boolean tableChanged;
  private @Nullable Request thaw;
  private boolean watchingModifiers;
  private @Nullable Request lettingGo;
  private boolean catchesEscape;

  public Keyboard(Connection x, Store store, Logger log) {
    this.x = x;
    this.store = store;
    this.log = log;
    this.grabs = new Grabs(x);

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
      grabs.retryFailed();
    }
  }

  /** Another program has grabbed a key first. The next reload tries again. */
  void grabFailed(long request) {
    grabs.failed(request).ifPresent(stroke -> table.at(stroke).forEach(this::reportTaken));
  }

  private void reportTaken(Binding binding) {
    if (reported.add(binding.spec())) {
      log.warn(
          "{}: \"{}\" is not bound, because another program has grabbed the key",
          binding.source(),
          binding.spec());
    }
  }

  public void layoutChanged() {
    layoutChanged = true;
  }

  /** Escape is grabbed in the default mode too, while there is something for it to close. */
  void catchEscape(boolean on) {
    tableChanged |= on != catchesEscape;
    catchesEscape = on;
  }

  public void on(Xkb.StateNotify event) {
    tableChanged |= event.group() != group;
    group = event.group();
    if (watchingModifiers) {
      onModifiers(event.baseMods());
    }
  }

  boolean is(KeyEvent event, int keysym) {
    return layout.has(event.detail(), keysym);
  }

  boolean isModifierKey(int keycode) {
    return layout.isModifierKey(keycode);
  }

  /** Whether an event's state has {@code drag_modifier} held, and nothing else but lock keys. */
  boolean isDragModifier(int state) {
    return (state & ALL_MODIFIERS & ~layout.locks) == dragMask.orElse(-1);
  }

  /**
   * Says whether an event's state has the modifiers of a chord held, and nothing else but lock
   * keys.
   */
  boolean holdsExactly(Chord chord, int state) {
    return (state & ALL_MODIFIERS & ~layout.locks) == layout.mask(chord.modifiers()).orElse(-1);
  }

  List<Binding> bindingsAt(boolean isButton, int detail, int state) {
    return table.at(Grabs.stroke(isButton, detail, state & ALL_MODIFIERS));
  }

  /**
   * The event may have frozen the keyboard. This request lets it go on, once the state is drawn and
   * the grabs are up to date.
   */
  void thawAfterRender(Request request) {
    thaw = request;
  }

  /** Lets the keyboard go on at once, after a key that has changed nothing. */
  void thawNow(Request request) {
    thaw = null;
    hasThawed = true;
    x.send(request);
    x.flush();
  }

  /**
   * Says whether the keyboard has been let go since this was last asked, so that keys which have
   * waited may be on their way.
   */
  boolean takeThawed() {
    boolean had = hasThawed;
    hasThawed = false;
    return had;
  }

  /** Those of some bindings that a key is for. */
  List<Binding> among(List<Binding> some, KeyEvent key) {
    return tableOf(some).at(Grabs.stroke(false, key.detail(), key.state() & ALL_MODIFIERS));
  }

  /** Finds the bindings for a click on a title or a border that no grab has caught. */
  List<Binding> onFrame(ClickArea area, ButtonEvent click) {
    return tableOf(
            Lists.filter(
                bindings,
                binding ->
                    binding.isOnFrame()
                        && binding.areas().contains(area)
                        && binding.mode().equals(mode)))
        .at(Grabs.stroke(true, click.detail(), click.state() & ALL_MODIFIERS));
  }

  /**
   * Follows the modifiers while that matters: during alt+Tab, and while a hidden bar may show for
   * them.
   */
  void watchModifiers(boolean isWalking) {
    boolean wanted = isWalking || revealMask().isPresent();
    if (wanted && !watchingModifiers) {
      onModifiers(watchModifiersNow());
    } else if (!wanted && watchingModifiers) {
      watchingModifiers = false;
      x.send(new Xkb.SelectEvents(Xkb.SelectEvents.GROUP));
    }
  }

  /** Has each change of the modifiers reported from now on, and gives those that are down. */
  int watchModifiersNow() {
    watchingModifiers = true;
    x.send(new Xkb.SelectEvents(Xkb.SelectEvents.GROUP | Xkb.SelectEvents.BASE_MODIFIERS));
    return x.ask(new Xkb.GetState()).get().baseMods();
  }

  /** Says whether some modifiers include one that can keep alt+Tab going, which Shift cannot. */
  boolean holdsModifier(int held) {
    return (held & ALL_MODIFIERS & ~layout.locks & ~ModMask.SHIFT) != 0;
  }

  /** Gives the layout in which the last key was pressed. */
  KeyboardLayout layout() {
    if (layoutChanged) {
      readLayout();
    }
    return layout;
  }

  /** Ends a grab of the keyboard once the state is drawn, whatever else a key has asked for. */
  void letGoAfterRender(Request request) {
    lettingGo = request;
  }

  /** Brings the grabs up to date with a state that is on the screen, and lets the next key come. */
  public void regrabAndThaw(State state) {
    findKeys(state);
    grab();
    if (lettingGo != null || thaw != null) {
      x.send(lettingGo != null ? lettingGo : requireNonNull(thaw));
      hasThawed = true;
    }
    lettingGo = null;
    thaw = null;
  }

  void findKeys(State state) {
    if (layoutChanged) {
      readLayout();
    }
    if (withoutShift != state.get(Setting.SYMBOLS_WITHOUT_SHIFT)) {
      withoutShift = !withoutShift;
      tableChanged = true;
    }
    OptionalInt drag = maskOf(Setting.DRAG_MODIFIER, state);
    if (tableChanged) {
      defaultTable = tableOf(InputState.DEFAULT_MODE);
    }
    boolean anyStrip = Lists.any(state.workspaces(), each -> each.strip().isPresent());
    if (tableChanged
        || !mode.equals(state.mode())
        || !drag.equals(dragMask)
        || anyStrip != hasStrip) {
      hasStrip = anyStrip;
      tableChanged = false;
      mode = state.mode();
      dragMask = drag;
      boolean isDefault = mode.equals(InputState.DEFAULT_MODE);
      table = isDefault ? defaultTable : tableOf(mode);
      strokes = wantedStrokes();
      suspended = isDefault ? Set.of() : defaultTable.grabs();
    }
  }

  /** Warns of the bindings that others shadow in the layout of the moment. */
  List<String> shadowedKeys() {
    return ShadowedKeys.warnings(
        bindings,
        "this keyboard",
        name -> name.equals(InputState.DEFAULT_MODE) ? defaultTable : tableOf(name));
  }

  void grab() {
    grabs.set(strokes, suspended);
  }

  public void ungrabAll() {
    grabs.set(Set.of(), Set.of());
  }

  private void onModifiers(int held) {
    InputState input = store.state().input();

    boolean reveals = revealMask().stream().anyMatch(mask -> (held & mask) == mask);
    if (reveals != input.revealsBar()) {
      store.dispatch(new Change.BarRevealed(reveals));
    }
  }

  private OptionalInt revealMask() {
    return store.state().get(Setting.BAR_HIDDEN)
        ? maskOf(Setting.BAR_REVEAL, store.state())
        : OptionalInt.empty();
  }

  private OptionalInt maskOf(Setting<String> setting, State state) {
    OptionalInt named = Chord.modifiersOf(setting, state.settings());
    return named.isPresent() ? layout.mask(named.getAsInt()) : named;
  }

  private KeyTable tableOf(List<Binding> some) {
    return new KeyTable(some, layout, group, withoutShift);
  }

  private KeyTable tableOf(String name) {
    List<Binding> own = ShadowedKeys.activeIn(name, bindings);
    boolean leaves =
        name.equals(InputState.DEFAULT_MODE)
            ? catchesEscape
            : store.state().get(Setting.ESCAPE_LEAVES_MODE);
    KeyTable made = tableOf(leaves ? Lists.with(own, escapeFrom(name)) : own);
    Lists.filter(made.missing(), binding -> !binding.source().equals(BUILT_IN))
        .forEach(this::reportMissing);
    return made;
  }

  /** Says whether a binding is the one that {@link #catchEscape} asks for. */
  static boolean isOwnEscape(Binding binding) {
    return binding.source().equals(BUILT_IN) && binding.mode().equals(InputState.DEFAULT_MODE);
  }

  /** Escape leaves a mode, unless the mode binds it: the earlier of two bindings wins. */
  private static Binding escapeFrom(String name) {
    BoundAction leave =
        new BoundAction.Calls(
            List.of(Call.to(Command.MODE).with(Parameter.MODE, InputState.DEFAULT_MODE)), BUILT_IN);
    return new Binding(
        List.of(new Binding.Key("Escape", new Chord(0, Keysyms.ESCAPE, 0, 0))),
        name,
        false,
        ClickArea.ALL,
        null,
        "mode default",
        "",
        BUILT_IN,
        leave);
  }

  private void reportMissing(Binding binding) {
    if (reported.add(binding.spec())) {
      log.warn(
          "{}: \"{}\" is skipped, because this keyboard layout has no free key for it",
          binding.source(),
          binding.spec());
    }
  }

  private void readLayout() {
    Cookie<Keymap> keys = x.ask(new Xkb.GetMap());
    Cookie<List<List<Integer>>> modifiers = x.ask(new GetModifierMapping());
    int now = x.ask(new Xkb.GetState()).get().group();
    tableChanged |= now != group;
    group = now;
    layoutChanged = false;
    // X reports a change whenever the user turns to another keyboard, though the layout is the
    // same.
    if (!layout.isOf(keys.get(), modifiers.get())) {
      layout = new KeyboardLayout(keys.get(), modifiers.get());
      tableChanged = true;
    }
  }

  private Set<Integer> wantedStrokes() {
    Set<Integer> wanted = new HashSet<>(table.grabs());

    OptionalInt drag = dragMask;
    for (int locks : drag.isPresent() ? Grabs.subsets(layout.locks) : List.<Integer>of()) {
      for (int button :
          Lists.concat(
              List.of(Grabs.MOVE_BUTTON, Grabs.RESIZE_BUTTON),
              hasStrip ? Grabs.WHEEL : List.of())) {
        int stroke = Grabs.stroke(true, button, drag.getAsInt() | locks);
        if (!wanted.contains(stroke)) {
          wanted.add(stroke | Grabs.FREEZES); // If no drag begins, the application gets the click.
        }
      }
    }
    return wanted;
  }
}
