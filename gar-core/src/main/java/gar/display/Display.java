package gar.display;

import static java.util.Objects.requireNonNull;

import gar.command.Store;
import gar.config.Binding;
import gar.display.client.ClientTracker;
import gar.display.client.CloseRequests;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.client.ManageHooks;
import gar.display.client.WmProperties;
import gar.display.input.DragGrab;
import gar.display.input.FocusFollowsMouse;
import gar.display.input.Keyboard;
import gar.display.input.Pointer;
import gar.display.render.Renderer;
import gar.display.render.Restacker;
import gar.display.render.UrgencyFlash;
import gar.display.root.Cursors;
import gar.display.root.Outputs;
import gar.display.root.RootBackground;
import gar.display.root.RootProperties;
import gar.display.root.ServerClock;
import gar.display.root.WmSelection;
import gar.display.root.XSession;
import gar.display.ui.AsyncPainter;
import gar.display.ui.Notices;
import gar.model.Lists;
import gar.model.Screen;
import gar.model.State;
import gar.model.WindowId;
import gar.ops.NewWindow;
import gar.os.Log;
import gar.os.TaskQueue;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.EventEnvelope;
import gar.x11.extension.Shape;
import gar.x11.extension.Xkb;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.MotionNotify;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.ReparentNotify;
import gar.x11.protocol.Event.RequestError;
import gar.x11.protocol.Event.SelectionClear;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.ChangeWindowAttributes;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The X server, as the rest of gar sees it. */
public final class Display {
  /** What the display tells the rest of gar. */
  public interface Listener {
    /** A binding is about to run. */
    void onBinding(Binding binding);

    /** Another manager has taken over. */
    void onReplaced();
  }

  private static final int GRAB_KEY = 33;

  private final Connection x;
  private final Atoms atoms;
  private final Store store;
  private final Log log;
  private final Listener listener;
  private final WmSelection selection;
  private final XSession session;
  private final Outputs outputs;
  private final ServerClock clock;
  private final Notices notices;
  private final Frames frames;
  private final Restacker stack;
  private final InputFocus focus;
  private final RootProperties root;
  private final Renderer renderer;
  private final ClientTracker tracker;
  private final Keyboard keyboard;
  private final DragGrab dragGrab;
  private final Pointer pointer;
  private final FocusFollowsMouse hover;
  private final CloseRequests closeRequests;
  private final ClientRequests messages;

  /** Requests about windows that gar has yet to ask about. */
  private final List<EventEnvelope> postponed = new ArrayList<>();

  private boolean outputsChanged;

  /** A connection on which gar has become the manager. */
  public static final class Claim {
    private final Connection x;
    private final Atoms atoms;
    private final WmSelection selection;
    private final XSession session;
    private final Outputs outputs;

    /** Becomes the manager, or throws {@link DisplayException}. */
    public Claim(Connection x, int screen, boolean replace) {
      this.x = x;
      atoms = new Atoms(x);
      selection = new WmSelection(x, atoms, screen);
      selection.claim(replace);
      session = new XSession(x, atoms, screen);
      outputs = new Outputs(x, atoms);
    }

    public Screen screen() {
      return outputs.first();
    }

    public XSession login() {
      return session;
    }
  }

  public Display(
      Claim claim,
      Store store,
      TaskQueue taskQueue,
      ManageHooks hooks,
      Listener listener,
      Log log) {
    this.x = claim.x;
    this.atoms = claim.atoms;
    this.selection = claim.selection;
    this.session = claim.session;
    this.outputs = claim.outputs;
    this.store = store;
    this.listener = listener;
    this.log = log;
    AsyncPainter painter = new AsyncPainter(x, taskQueue, log);
    Cursors cursors = new Cursors(x);
    clock = new ServerClock(x, atoms, selection.window);
    notices = new Notices(x, store, painter);
    frames = new Frames(x, atoms, painter);
    stack = new Restacker(x, frames);
    focus = new InputFocus(x, store, frames, clock, selection.window);
    root = new RootProperties(x, atoms);
    renderer =
        new Renderer(x, frames, stack, focus, root, new UrgencyFlash(taskQueue, store, frames));
    tracker = new ClientTracker(x, atoms, store, frames, hooks);
    keyboard = new Keyboard(x, store, log, this::run);
    dragGrab = new DragGrab(x, store, keyboard, cursors);
    pointer = new Pointer(x, store, frames, keyboard, focus, dragGrab);
    hover = new FocusFollowsMouse(x, store, frames);
    closeRequests = new CloseRequests(x, frames, clock, taskQueue, this::reportHung);
    messages = new ClientRequests(x, atoms, store, frames, closeRequests, pointer);
    if (session.isFirst()) {
      x.send(
          new ChangeWindowAttributes(x.root(), Values.of(Attribute.CURSOR, cursors.arrow().id())));
      RootBackground.ensure(x, painter.gc);
    }
  }

  public Notices notices() {
    return notices;
  }

  /** Takes on the windows that are already there. {@code seat} puts them on the desk. */
  public void adopt(BiFunction<State, List<NewWindow>, State> position) {
    List<Window> children = x.ask(new QueryTree(x.root())).get().children();
    List<Cookie<Attributes>> attributes =
        Lists.map(children, child -> x.ask(new GetWindowAttributes(child)));
    List<Cookie<Property>> states =
        Lists.map(
            children, child -> x.ask(new GetProperty(child, atoms.get(AtomName.WM_STATE), 1)));
    List<Window> wanted = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      int[] state =
          states.get(i).reply().orElse(Property.UNSET).words(atoms.get(AtomName.WM_STATE));
      Optional<Attributes> found = attributes.get(i).reply();
      if (found.isPresent()
          && !found.get().overrideRedirect()
          && (found.get().viewable() || (state.length > 0 && state[0] == WmProperties.ICONIC))) {
        wanted.add(children.get(i));
      }
    }
    if (!wanted.isEmpty()) {
      stack.lowerCeilingTo(wanted.get(wanted.size() - 1));
    }
    tracker.adopt(wanted, position);
  }

  /** Tells clients that gar is ready. */
  public void announce(String i3Socket) {
    root.announce(selection.window, i3Socket);
  }

  /** Acts on every event that has been read, and says whether any window came. */
  public boolean handleEvents() {
    for (EventEnvelope envelope = x.nextEvent(); envelope != null; envelope = x.nextEvent()) {
      handle(envelope);
    }
    boolean anyCame = tracker.queryPending();
    if (!postponed.isEmpty()) {
      List<EventEnvelope> due = List.copyOf(postponed);
      postponed.clear();
      due.forEach(this::handle);
    }
    if (outputsChanged) {
      outputsChanged = false;
      store.attempt(() -> store.change(outputs::replug));
    }
    if (dragGrab.isActive()) {
      store.attempt(dragGrab::followPointer);
    }
    return anyCame;
  }

  /** Queues the requests that make the screen show the desk, with these bindings. */
  public void draw(List<Binding> bindings) {
    keyboard.watchModifiers();
    State state = store.state();
    long first = x.requests() + 1;
    boolean moved = renderer.show(state);
    hover.afterRender(state, moved, first, dragGrab.isActive());
    dragGrab.afterRender(state);
    notices.afterRender(state);
    keyboard.bind(bindings);
    keyboard.afterRender(state);
  }

  public void close(WindowId window) {
    closeRequests.close(requireNonNull(frames.of(window)));
  }

  public void kill(WindowId window) {
    closeRequests.kill(requireNonNull(frames.of(window)));
  }

  /** Sends the message with which i3's {@code SYNC} tells a client that all before it is done. */
  public void sendI3Sync(int window, int token) {
    x.send(
        new SendEvent(
            new Window(window),
            0,
            ClientMessage.of(new Window(window), atoms.get(AtomName.I3_SYNC), window, token)));
  }

  /** Leaves every window mapped on the root, and the screen free for another manager. */
  public void releaseAll() {
    keyboard.ungrabAll();
    renderer.releaseAll();
    selection.release();
    x.sync();
    // A window that asked to be mapped at the last moment would otherwise never be.
    for (EventEnvelope envelope = x.nextEvent(); envelope != null; envelope = x.nextEvent()) {
      if (envelope.event() instanceof MapRequest request) {
        x.send(new MapWindow(request.window()));
      }
    }
    x.sync();
  }

  private void handle(EventEnvelope envelope) {
    if (log.isDebugging()) {
      log.debug("X: " + envelope.event());
    }
    store.attempt(
        () -> {
          if (!dragGrab.isActive()) {
            hover.observe(envelope);
          }
          dispatchRequest(envelope);
        });
  }

  /** These are the only events that another client may send in the server's stead. */
  private void dispatchRequest(EventEnvelope envelope) {
    Event event = envelope.event();
    if (event instanceof UnmapNotify unmap) {
      tracker.on(unmap, envelope);
    } else if (event instanceof ClientMessage message) {
      whenKnown(message.window(), envelope, () -> messages.on(message));
    } else if (event instanceof ConfigureRequest request) {
      whenKnown(request.window(), envelope, () -> messages.on(request, envelope.synthetic()));
    } else if (!envelope.synthetic()) {
      outputsChanged |= outputs.isChangedBy(event);
      dispatch(event, envelope.sequence());
    }
  }

  private void dispatch(Event event, long sequence) {
    if (event instanceof PropertyNotify notice) {
      clock.on(notice);
      tracker.on(notice);
    } else if (event instanceof KeyEvent key) {
      onKey(key);
    } else if (event instanceof MapRequest request) {
      tracker.on(request);
    } else if (event instanceof DestroyNotify notice) {
      tracker.on(notice);
    } else if (event instanceof ReparentNotify notice) {
      tracker.on(notice, sequence);
    } else if (event instanceof FocusIn notice) {
      focus.on(notice, sequence);
    } else if (event instanceof ButtonEvent button) {
      pointer.on(button);
    } else if (event instanceof MotionNotify motion) {
      dragGrab.on(motion);
    } else if (event instanceof Shape.Notify notice) {
      Optional.ofNullable(frames.ofClient(notice.affectedWindow()))
          .ifPresent(frame -> frame.on(notice));
    } else if (event instanceof Xkb.MapChanged) {
      keyboard.layoutChanged();
    } else if (event instanceof Xkb.StateNotify notice) {
      keyboard.on(notice);
    } else if (event instanceof SelectionClear notice && selection.isLostBy(notice)) {
      listener.onReplaced();
    } else if (event instanceof RequestError error
        && error.code() == RequestError.ACCESS
        && error.majorOpcode() == GRAB_KEY) {
      log.warn("a key is not bound, because another program has grabbed it");
    }
  }

  private void whenKnown(Window window, EventEnvelope envelope, Runnable action) {
    if (tracker.hasPendingQuery(window)) {
      postponed.add(envelope);
    } else {
      action.run();
    }
  }

  private void onKey(KeyEvent key) {
    if (key.pressed()) {
      keyboard.keyWentDown();
    }
    if (dragGrab.isActive()) {
      dragGrab.on(key);
    } else {
      keyboard.handleInput(false, key.pressed(), key.detail(), key.state(), () -> {});
    }
  }

  /** The key that shows the list of bindings also puts it away. */
  private void run(Binding binding) {
    boolean wasListing = notices.hideBindings();
    listener.onBinding(binding);
    binding.action().run();
    if (wasListing) {
      notices.hideBindings();
    }
  }

  private void reportHung(Frame frame) {
    String text =
        "\""
            + frame.properties.hints().title()
            + "\" does not answer. Close it again to disconnect its program.";
    log.warn(text);
    notices.showError("A window is not responding", text);
  }
}
