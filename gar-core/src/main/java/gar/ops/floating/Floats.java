package gar.ops.floating;

import gar.api.Direction;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.RuleEffects;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.focus.Focus;
import gar.ops.membership.Insertion;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.TileGeometry;
import gar.placement.WorkArea;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Windows outside the tree. */
public final class Floats {
  /** How far the user can shrink a float that has no minimum of its own. */
  private static final int MIN_SIZE = 50;

  /** How much of a float stays on some monitor, so that it can be fetched back. */
  private static final int MIN_VISIBLE = 16;

  /** Where the parts of a geometry come from: a call, or the rules. */
  public interface Geometry {
    Optional<Integer> find(Parameter<Integer> part);
  }

  private Floats() {}

  /** Floats or tiles a window. The first time, it floats where it is, or where the rules say. */
  public static State set(State state, WindowId window, boolean floating) {
    Client client = state.client(window);
    if (client.isFloating() == floating) {
      return state;
    }
    Workspace rest = state.workspaceOf(window).withoutTile(window);
    Client member = rest.find(window).orElseThrow();
    // A maximized float that is tiled would cover every other tile.
    Workspace workspace =
        rest.with((floating ? member : restored(member)).with(WindowState.FLOATING, floating));
    if (!floating) {
      return state.with(client.isHidden() ? workspace : Insertion.insert(state, workspace, window));
    }
    State next = Stamps.raise(state.with(workspace), window);
    if (client.floatGeometry() != null) {
      return next;
    }
    Rect tile =
        TileGeometry.of(state, state.workspaceOf(window))
            .holding(window)
            .map(TileGeometry.PlacedTile::rect)
            .orElse(WorkArea.of(state, workspace));
    Rect place = FrameExtents.of(state, client).placed(tile);
    FloatGeometry geometry = new FloatGeometry(place, state.monitorOf(workspace).area());
    next = next.with(next.client(window).withFloatGeometry(geometry));
    return placeByRules(next, window, client.rules());
  }

  /** The frame's corner and the client's size, when the window is not enlarged. */
  public static Rect placeOf(State state, Client client) {
    return FloatLayout.placeOf(state, state.workspaceOf(client.id()), client);
  }

  /**
   * Gives a float a corner and a size, as far as its hints allow. A float in sight that comes to
   * lie mostly on another monitor joins the workspace there.
   */
  public static State place(State state, WindowId window, Rect wanted) {
    Client client = state.client(window);
    Rect fitted = client.hints().size().fit(wanted);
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
    Rect now = placeOf(state, state.client(window));
    int step = direction.isForward() ? pixels : -pixels;
    return place(
        state.with(restored(state.client(window))),
        window,
        direction.isHorizontal()
            ? now.at(now.x() + step, now.y())
            : now.at(now.x(), now.y() + step));
  }

  /** Puts a float directly above or below another, or with none at the top or bottom. */
  public static State restack(
      State state, WindowId window, Optional<WindowId> sibling, boolean above) {
    List<WindowId> order =
        new ArrayList<>(Lists.map(state.workspaceOf(window).floats(), Client::id));
    if (!order.remove(window)) {
      return state;
    }
    int at = sibling.map(order::indexOf).orElse(-1);
    order.add(at >= 0 ? at + (above ? 1 : 0) : above ? order.size() : 0, window);
    State next = state;
    for (WindowId each : order) {
      next = Stamps.raise(next, each);
    }
    return next;
  }

  public static Rect frameOf(State state, Client client) {
    return FrameExtents.of(state, client).around(placeOf(state, client));
  }

  /** Changes the parts that are given. The corner is measured from the monitor's. */
  public static State setGeometry(State state, WindowId window, Geometry given) {
    Client client = state.client(window);
    Rect monitor = state.monitorOf(window).area();
    Rect now = placeOf(state, client);
    Rect wanted =
        new Rect(
            given.find(Parameter.X).map(x -> monitor.x() + x).orElse(now.x()),
            given.find(Parameter.Y).map(y -> monitor.y() + y).orElse(now.y()),
            given.find(Parameter.WIDTH).orElse(now.width()),
            given.find(Parameter.HEIGHT).orElse(now.height()));
    return wanted.equals(now)
        ? state
        : placeOn(state, restored(client), client.hints().size().fit(wanted), monitor);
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
          frameOf(sized, client).pushedInto(WorkArea.of(sized, sized.workspaceOf(window)));
      sized =
          placeOn(
              sized,
              client,
              placeOf(sized, client).at(inside.x(), inside.y()),
              sized.monitorOf(window).area());
    }
    return rules.get(RuleAction.CENTER, false) ? centre(sized, window) : sized;
  }

  /**
   * Works out the geometry that rules give a window in pixels. A share is one of the work area, and
   * leaves room there for the frame.
   */
  public static Geometry byRules(State state, WindowId window, RuleEffects rules) {
    Rect free = WorkArea.of(state, state.workspaceOf(window));
    Rect largest = FrameExtents.of(state, state.client(window)).placed(free);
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
            state, client, placeOf(state, client), WorkArea.of(state, state.workspaceOf(window)));
    return placeOn(state, client, place, state.monitorOf(window).area());
  }

  public static State grow(State state, Client client, Direction direction, double amount) {
    if (!client.isFloat()) {
      return state;
    }
    Rect monitor = state.monitorOf(client.id()).area();
    Rect now = placeOf(state, client);
    SizeHints hints = client.hints().size();
    boolean across = direction.isHorizontal();
    int pixels = (int) Math.round(amount * (across ? monitor.width() : monitor.height()));
    int step =
        Math.max(pixels, pixels == 0 ? 0 : (across ? hints.width() : hints.height()).step())
            * (direction.isForward() ? 1 : -1);
    int length = across ? now.width() : now.height();
    int grown =
        Math.min(length + step, Math.max(length, across ? monitor.width() : monitor.height()));
    Rect wanted = across ? now.sized(grown, now.height()) : now.sized(now.width(), grown);
    return placeOn(state, restored(client), resized(hints, now, wanted), monitor);
  }

  /** The size that the user gets by resizing. With a fixed aspect, one side pulls the other. */
  public static Rect resized(SizeHints hints, Rect from, Rect wanted) {
    int width =
        Math.max(wanted.width(), hints.width().least() > 0 ? 1 : Math.min(MIN_SIZE, from.width()));
    int height =
        Math.max(
            wanted.height(), hints.height().least() > 0 ? 1 : Math.min(MIN_SIZE, from.height()));
    if (hints.maxAspect() > 0 && height == from.height()) {
      height =
          Math.max(height, (int) Math.min(Short.MAX_VALUE, Math.ceil(width / hints.maxAspect())));
    } else if (width == from.width()) {
      width =
          Math.max(width, (int) Math.min(Short.MAX_VALUE, Math.ceil(height * hints.minAspect())));
    }
    return hints.fit(wanted.sized(width, height));
  }

  public static State swap(State state, Client one, Client other) {
    Rect first = placeOf(state, one);
    Rect second = placeOf(state, other);
    Rect monitor = state.monitorOf(one.id()).area();
    return placeOn(
        placeOn(state, one, first.centredOn(second), monitor),
        other,
        second.centredOn(first),
        monitor);
  }

  /**
   * Focuses the lowest float or the earliest minimized window, so that repeating it visits them
   * all.
   */
  public static State cycle(State state) {
    return state.current().clients().stream()
        .filter(client -> !client.isTile() && Focus.isReachable(state, client))
        .min(Comparator.comparingLong(Client::raisedAt))
        .map(client -> Focus.on(state, client.id()))
        .orElse(state);
  }

  /**
   * As in i3, left and right go round a workspace's floats by their height, and up and down lead
   * nowhere.
   */
  public static State step(State state, Client from, Direction direction) {
    List<Client> others =
        Lists.filter(
            state.workspaceOf(from.id()).floats(),
            each ->
                !each.id().equals(from.id())
                    && each.canFocus()
                    && Focus.isReachable(state, each)
                    && !Transients.descendsFrom(state.workspaceOf(from.id()), each, from.id()));
    if (!direction.isHorizontal() || others.isEmpty() || from.isFullscreen()) {
      return state;
    }
    return direction.isForward()
        ? Focus.on(state, others.get(0).id())
        : Focus.on(
            restack(state, from.id(), Optional.empty(), false), others.get(others.size() - 1).id());
  }

  public static State toggleLayer(State state) {
    boolean onTile = state.focused().filter(Client::isTile).isPresent();
    return state
        .current()
        .lastFocused(
            client ->
                client.canFocus()
                    && client.isTile() != onTile
                    && !client.isOnScreenWidget()
                    && Focus.isReachable(state, client))
        .map(client -> Focus.on(state, client.id()))
        .orElse(state);
  }

  public static Client restored(Client client) {
    return client.with(WindowState.MAXIMIZED_HORZ, false).with(WindowState.MAXIMIZED_VERT, false);
  }

  /** Remembers a place that was chosen on a monitor. One that is off it is pulled back in. */
  public static State placeOn(State state, Client client, Rect wanted, Rect monitor) {
    Rect rect =
        wanted.sized(
            limited(wanted.width(), state.get(Setting.FLOAT_MAX_WIDTH)),
            limited(wanted.height(), state.get(Setting.FLOAT_MAX_HEIGHT)));
    Rect seen = rect.intersection(monitor);
    boolean lost =
        seen.width() < Math.min(MIN_VISIBLE, rect.width())
            || seen.height() < Math.min(MIN_VISIBLE, rect.height());
    Rect inside = FrameExtents.of(state, client).around(rect).pushedInto(monitor);
    Rect kept = lost ? rect.at(inside.x(), inside.y()) : rect;
    return state.with(client.withFloatGeometry(new FloatGeometry(kept, monitor)));
  }

  private static int limited(int length, int most) {
    return most == 0 ? length : Math.min(length, most);
  }
}
