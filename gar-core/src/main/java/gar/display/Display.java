package gar.display;

import static java.util.Objects.requireNonNull;

import gar.command.Arrival;
import gar.command.Desk;
import gar.host.Agenda;
import gar.host.Log;
import gar.input.Binding;
import gar.model.Lists;
import gar.model.Screen;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.Event;
import gar.x11.Event.ButtonEvent;
import gar.x11.Event.ClientMessage;
import gar.x11.Event.ConfigureRequest;
import gar.x11.Event.DestroyNotify;
import gar.x11.Event.FocusIn;
import gar.x11.Event.KeyEvent;
import gar.x11.Event.MapRequest;
import gar.x11.Event.MotionNotify;
import gar.x11.Event.PropertyNotify;
import gar.x11.Event.ReparentNotify;
import gar.x11.Event.RequestError;
import gar.x11.Event.SelectionClear;
import gar.x11.Event.UnmapNotify;
import gar.x11.Mask.Attribute;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.PropertyRequests.GetProperty;
import gar.x11.PropertyRequests.SendEvent;
import gar.x11.Received;
import gar.x11.Shape;
import gar.x11.Values;
import gar.x11.Window;
import gar.x11.WindowRequests.Attributes;
import gar.x11.WindowRequests.ChangeWindowAttributes;
import gar.x11.WindowRequests.GetWindowAttributes;
import gar.x11.WindowRequests.MapWindow;
import gar.x11.WindowRequests.QueryTree;
import gar.x11.Xkb;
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
  private final Desk desk;
  private final Log log;
  private final Listener listener;
  private final Ownership ownership;
  private final Login login;
  private final Outputs outputs;
  private final ServerClock clock;
  private final Notices notices;
  private final Frames frames;
  private final Stack stack;
  private final InputFocus focus;
  private final RootProperties root;
  private final Renderer renderer;
  private final Lifecycle lifecycle;
  private final Keyboard keyboard;
  private final Dragging dragging;
  private final Pointer pointer;
  private final Hover hover;
  private final Closer closer;
  private final Messages messages;

  /** Requests about windows that gar has yet to ask about. */
  private final List<Received> postponed = new ArrayList<>();

  private boolean outputsChanged;

  /** A connection on which gar has become the manager. */
  public static final class Claim {
    private final Connection x;
    private final Atoms atoms;
    private final Ownership ownership;
    private final Login login;
    private final Outputs outputs;

    /** Becomes the manager, or throws {@link DisplayException}. */
    public Claim(Connection x, int screen, boolean replace) {
      this.x = x;
      atoms = new Atoms(x);
      ownership = new Ownership(x, atoms, screen);
      ownership.claim(replace);
      login = new Login(x, atoms, screen);
      outputs = new Outputs(x, atoms);
    }

    public Screen screen() {
      return outputs.first();
    }

    public Login login() {
      return login;
    }
  }

  public Display(
      Claim claim, Desk desk, Agenda agenda, Reception reception, Listener listener, Log log) {
    this.x = claim.x;
    this.atoms = claim.atoms;
    this.ownership = claim.ownership;
    this.login = claim.login;
    this.outputs = claim.outputs;
    this.desk = desk;
    this.listener = listener;
    this.log = log;
    Studio studio = new Studio(x, agenda, log);
    Cursors cursors = new Cursors(x);
    clock = new ServerClock(x, atoms, ownership.window);
    notices = new Notices(x, desk, studio);
    frames = new Frames(x, atoms, studio);
    stack = new Stack(x, frames);
    focus = new InputFocus(x, desk, frames, clock, ownership.window);
    root = new RootProperties(x, atoms);
    renderer = new Renderer(x, frames, stack, focus, root, new Flasher(agenda, desk, frames));
    lifecycle = new Lifecycle(x, atoms, desk, frames, reception);
    keyboard = new Keyboard(x, desk, log, this::run);
    dragging = new Dragging(x, desk, keyboard, cursors);
    pointer = new Pointer(x, desk, frames, keyboard, focus, dragging);
    hover = new Hover(x, desk, frames);
    closer = new Closer(x, frames, clock, agenda, this::reportHung);
    messages = new Messages(x, atoms, desk, frames, closer, pointer);
    if (login.isFirst()) {
      x.send(
          new ChangeWindowAttributes(x.root(), Values.of(Attribute.CURSOR, cursors.arrow().id())));
      Backdrop.ensure(x, studio.pen);
    }
  }

  public Notices notices() {
    return notices;
  }

  /** Takes on the windows that are already there. {@code seat} puts them on the desk. */
  public void adopt(BiFunction<State, List<Arrival>, State> seat) {
    List<Window> children = x.ask(new QueryTree(x.root())).get().children();
    List<Cookie<Attributes>> attributes =
        Lists.map(children, child -> x.ask(new GetWindowAttributes(child)));
    List<Cookie<Property>> states =
        Lists.map(children, child -> x.ask(new GetProperty(child, atoms.get(Name.WM_STATE), 1)));
    List<Window> wanted = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      int[] state = states.get(i).reply().orElse(Property.UNSET).words(atoms.get(Name.WM_STATE));
      Optional<Attributes> found = attributes.get(i).reply();
      if (found.isPresent()
          && !found.get().overrideRedirect()
          && (found.get().viewable()
              || (state.length > 0 && state[0] == ClientProperties.ICONIC))) {
        wanted.add(children.get(i));
      }
    }
    if (!wanted.isEmpty()) {
      stack.lowerCeilingTo(wanted.get(wanted.size() - 1));
    }
    lifecycle.adopt(wanted, seat);
  }

  /** Tells clients that gar is ready. */
  public void announce(String i3Socket) {
    root.announce(ownership.window, i3Socket);
  }

  /** Acts on every event that has been read, and says whether any window came. */
  public boolean handleEvents() {
    for (Received received = x.nextEvent(); received != null; received = x.nextEvent()) {
      handle(received);
    }
    boolean anyCame = lifecycle.catchUp();
    if (!postponed.isEmpty()) {
      List<Received> due = List.copyOf(postponed);
      postponed.clear();
      due.forEach(this::handle);
    }
    if (outputsChanged) {
      outputsChanged = false;
      desk.attempt(() -> desk.change(outputs::replug));
    }
    if (dragging.isActive()) {
      desk.attempt(dragging::catchUp);
    }
    return anyCame;
  }

  /** Queues the requests that make the screen show the desk, with these bindings. */
  public void draw(List<Binding> bindings) {
    keyboard.followWalk();
    State state = desk.state();
    long first = x.requests() + 1;
    boolean moved = renderer.show(state);
    hover.settle(state, moved, first, dragging.isActive());
    dragging.settle(state);
    notices.settle(state);
    keyboard.bind(bindings);
    keyboard.settle(state);
  }

  public void close(WindowId window) {
    closer.close(requireNonNull(frames.of(window)));
  }

  public void kill(WindowId window) {
    closer.kill(requireNonNull(frames.of(window)));
  }

  /** Sends the message with which i3's {@code SYNC} tells a client that all before it is done. */
  public void sendI3Sync(int window, int token) {
    x.send(
        new SendEvent(
            new Window(window),
            0,
            ClientMessage.of(new Window(window), atoms.get(Name.I3_SYNC), window, token)));
  }

  /** Leaves every window mapped on the root, and the screen free for another manager. */
  public void abandon() {
    keyboard.ungrabAll();
    renderer.abandon();
    ownership.giveUp();
    x.sync();
    // A window that asked to be mapped at the last moment would otherwise never be.
    for (Received received = x.nextEvent(); received != null; received = x.nextEvent()) {
      if (received.event() instanceof MapRequest request) {
        x.send(new MapWindow(request.window()));
      }
    }
    x.sync();
  }

  private void handle(Received received) {
    if (log.isDebugging()) {
      log.debug("X: " + received.event());
    }
    desk.attempt(
        () -> {
          if (!dragging.isActive()) {
            hover.observe(received);
          }
          dispatchRequest(received);
        });
  }

  /** These are the only events that another client may send in the server's stead. */
  private void dispatchRequest(Received received) {
    Event event = received.event();
    if (event instanceof UnmapNotify unmap) {
      lifecycle.on(unmap, received);
    } else if (event instanceof ClientMessage message) {
      whenKnown(message.window(), received, () -> messages.on(message));
    } else if (event instanceof ConfigureRequest request) {
      whenKnown(request.window(), received, () -> messages.on(request, received.synthetic()));
    } else if (!received.synthetic()) {
      outputsChanged |= outputs.isChangedBy(event);
      dispatch(event, received.sequence());
    }
  }

  private void dispatch(Event event, long sequence) {
    if (event instanceof PropertyNotify notice) {
      clock.on(notice);
      lifecycle.on(notice);
    } else if (event instanceof KeyEvent key) {
      onKey(key);
    } else if (event instanceof MapRequest request) {
      lifecycle.on(request);
    } else if (event instanceof DestroyNotify notice) {
      lifecycle.on(notice);
    } else if (event instanceof ReparentNotify notice) {
      lifecycle.on(notice, sequence);
    } else if (event instanceof FocusIn notice) {
      focus.on(notice, sequence);
    } else if (event instanceof ButtonEvent button) {
      pointer.on(button);
    } else if (event instanceof MotionNotify motion) {
      dragging.on(motion);
    } else if (event instanceof Shape.Notify notice) {
      Optional.ofNullable(frames.ofClient(notice.affectedWindow()))
          .ifPresent(frame -> frame.on(notice));
    } else if (event instanceof Xkb.MapChanged) {
      keyboard.layoutChanged();
    } else if (event instanceof Xkb.StateNotify notice) {
      keyboard.on(notice);
    } else if (event instanceof SelectionClear notice && ownership.isLostBy(notice)) {
      listener.onReplaced();
    } else if (event instanceof RequestError error
        && error.code() == RequestError.ACCESS
        && error.majorOpcode() == GRAB_KEY) {
      log.warn("a key is not bound, because another program has grabbed it");
    }
  }

  private void whenKnown(Window window, Received received, Runnable action) {
    if (lifecycle.isBehindOn(window)) {
      postponed.add(received);
    } else {
      action.run();
    }
  }

  private void onKey(KeyEvent key) {
    if (key.pressed()) {
      keyboard.keyWentDown();
    }
    if (dragging.isActive()) {
      dragging.on(key);
    } else {
      keyboard.strike(false, key.pressed(), key.detail(), key.state(), () -> {});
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
            + frame.profile.hints().title()
            + "\" does not answer. Close it again to disconnect its program.";
    log.warn(text);
    notices.showError("A window is not responding", text);
  }
}
