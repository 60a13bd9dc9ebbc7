package gar.ops.floating;

import gar.api.Direction;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.FloatLayout;
import gar.placement.WorkArea;
import gar.tree.WindowId;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Gives floats their places. A window in a floating container stands for that whole container. */
public final class FloatPlacement {

  /** How much of a float stays on some monitor, so that it can be fetched back. */
  private static final int MIN_VISIBLE = 16;

  /** Where the parts of a geometry come from: a call, or the rules. */
  public interface Geometry {
    Optional<Integer> find(Parameter<Integer> part);
  }

  private FloatPlacement() {}

  /**
   * Gives a float a corner and a size, as far as its hints allow. A float in sight that comes to
   * lie mostly on another monitor joins the workspace there.
   */
  public static State place(State state, WindowId window, Rect wanted) {
    Client client = state.client(window);
    Rect fitted = FloatLayout.sizeHintsOf(state, client).fit(wanted);
    Workspace workspace = state.workspaceOf(window);
    Monitor under = state.screen().monitorAt(fitted);
    boolean crosses = state.isShown(workspace) && !state.isOn(workspace, under);
    State next = placeOn(state, client, fitted, under.area());
    if (!crosses) {
      return next;
    }
    next = WorkspaceMembership.moveAndInsert(next, window, state.shownOn(under).id());
    return state.hasFocus(window) ? Focus.on(next, window) : Focus.keep(state, next);
  }

  public static State shift(State state, WindowId window, Direction direction, int pixels) {
    Rect now = FloatLayout.placeOf(state, state.client(window));
    int step = direction.isForward() ? pixels : -pixels;
    return place(
        state.with(state.client(window).unmaximized()),
        window,
        direction.isHorizontal()
            ? now.at(now.x() + step, now.y())
            : now.at(now.x(), now.y() + step));
  }

  /** Changes the parts that are given. The corner is measured from the monitor's. */
  public static State setGeometry(State state, WindowId window, Geometry given) {
    Client client = state.client(window);
    Rect monitor = state.monitorOf(window).area();
    Rect now = FloatLayout.placeOf(state, client);
    Rect wanted =
        new Rect(
            given.find(Parameter.X).map(x -> monitor.x() + x).orElse(now.x()),
            given.find(Parameter.Y).map(y -> monitor.y() + y).orElse(now.y()),
            given.find(Parameter.WIDTH).orElse(now.width()),
            given.find(Parameter.HEIGHT).orElse(now.height()));
    return wanted.equals(now)
        ? state
        : placeOn(
            state,
            client.unmaximized(),
            FloatLayout.sizeHintsOf(state, client).fit(wanted),
            monitor);
  }

  public static State placeByRules(State state, WindowId window, RuleEffects rules) {
    State sized = setGeometry(state, window, byRules(state, window, rules));
    boolean isShare =
        Lists.any(
            List.of(RuleAction.X, RuleAction.Y),
            part -> rules.find(part).orElse(null) instanceof Length.Percent);
    if (isShare) {
      // Shares that add up to the whole leave no room for the border.
      Client client = sized.client(window);
      Rect inside =
          FloatLayout.frameOf(sized, client)
              .pushedInto(WorkArea.of(sized, sized.workspaceOf(window)));
      sized =
          placeOn(
              sized,
              client,
              FloatLayout.placeOf(sized, client).at(inside.x(), inside.y()),
              sized.monitorOf(window).area());
    }
    return rules.get(RuleAction.CENTER, false) ? centre(sized, window) : sized;
  }

  /**
   * Changes the parts that are given, with the corner measured from that of the whole screen. The
   * float may come to another monitor.
   */
  public static State setAbsolute(State state, WindowId window, Geometry given) {
    Client client = state.client(window);
    Rect now = FloatLayout.placeOf(state, client);
    Rect wanted =
        new Rect(
            given.find(Parameter.X).orElse(now.x()),
            given.find(Parameter.Y).orElse(now.y()),
            given.find(Parameter.WIDTH).orElse(now.width()),
            given.find(Parameter.HEIGHT).orElse(now.height()));
    return client.isHidden()
        ? placeOn(
            state,
            client,
            FloatLayout.sizeHintsOf(state, client).fit(wanted),
            state.screen().monitorAt(wanted).area())
        : place(state.with(client.unmaximized()), window, wanted);
  }

  /**
   * Works out the geometry that rules give a window in pixels. A share is one of the work area, and
   * leaves room there for the frame.
   */
  public static Geometry byRules(State state, WindowId window, RuleEffects rules) {
    Rect free = WorkArea.of(state, state.workspaceOf(window));
    Rect largest = FloatLayout.extentsOf(state, state.client(window)).placed(free);
    Rect monitor = state.monitorOf(window).area();
    IdentityHashMap<Parameter<Integer>, Integer> parts = new IdentityHashMap<>();
    rules
        .find(RuleAction.X)
        .ifPresent(x -> parts.put(Parameter.X, offset(x, free.width(), free.x() - monitor.x())));
    rules
        .find(RuleAction.Y)
        .ifPresent(y -> parts.put(Parameter.Y, offset(y, free.height(), free.y() - monitor.y())));
    rules
        .find(RuleAction.WIDTH)
        .ifPresent(width -> parts.put(Parameter.WIDTH, size(width, free.width(), largest.width())));
    rules
        .find(RuleAction.HEIGHT)
        .ifPresent(
            height -> parts.put(Parameter.HEIGHT, size(height, free.height(), largest.height())));
    return part -> Optional.ofNullable(parts.get(part));
  }

  private static int offset(Length length, int room, int roomStart) {
    return length.within(room) + (length instanceof Length.Percent ? roomStart : 0);
  }

  private static int size(Length length, int room, int largest) {
    return length instanceof Length.Percent
        ? Math.min(length.within(room), largest)
        : length.within(room);
  }

  public static State centre(State state, WindowId window) {
    Client client = state.client(window);
    Rect place =
        FloatLayout.centred(
            state,
            client,
            FloatLayout.placeOf(state, client),
            WorkArea.of(state, state.workspaceOf(window)));
    return placeOn(state, client, place, state.monitorOf(window).area());
  }

  public static State swap(State state, Client one, Client other) {
    Rect first = FloatLayout.placeOf(state, one);
    Rect second = FloatLayout.placeOf(state, other);
    Rect monitor = state.monitorOf(one.id()).area();
    return placeOn(
        placeOn(state, one, first.centredOn(second), monitor),
        other,
        second.centredOn(first),
        monitor);
  }

  /** Remembers a place that was chosen on a monitor. One that is off it is pulled back in. */
  public static State placeOn(State state, Client client, Rect wanted, Rect monitor) {
    Rect rect = limited(state, wanted);
    Rect seen = rect.intersection(monitor);
    boolean lost =
        seen.width() < Math.min(MIN_VISIBLE, rect.width())
            || seen.height() < Math.min(MIN_VISIBLE, rect.height());
    Rect inside = FloatLayout.extentsOf(state, client).around(rect).pushedInto(monitor);
    Rect kept = lost ? rect.at(inside.x(), inside.y()) : rect;
    State next = state.with(client);
    for (WindowId each : state.workspaceOf(client.id()).floatingWith(client.id())) {
      next = next.with(next.client(each).withFloatGeometry(new FloatGeometry(kept, monitor)));
    }
    return next;
  }

  /** Brings a float's size within the limits that the settings give. */
  public static Rect limited(State state, Rect wanted) {
    return wanted.sized(
        limited(
            wanted.width(), state.get(Setting.FLOAT_MIN_WIDTH), state.get(Setting.FLOAT_MAX_WIDTH)),
        limited(
            wanted.height(),
            state.get(Setting.FLOAT_MIN_HEIGHT),
            state.get(Setting.FLOAT_MAX_HEIGHT)));
  }

  private static int limited(int length, int least, int most) {
    return Math.min(Math.max(length, least), most == 0 ? Integer.MAX_VALUE : most);
  }
}
