package gar.display.menu;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.display.ui.Popup;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.menu.Keystroke;
import gar.menu.OverviewState;
import gar.menu.OverviewView;
import gar.menu.WindowCard;
import gar.model.Monitor;
import gar.model.State;
import gar.tree.WindowId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code overview}, while it is open. It has a popup on each monitor, and follows the state. */
final class Overview implements Menu {
  private static final String NAME = "overview";
  private static final int DRAG_THRESHOLD = 6;

  /**
   * The left button has gone down on a window or a workspace, or with no {@code target} beside
   * them.
   */
  private record Press(Point start, OverviewState.@Nullable Target target) {}

  private final MenuContext context;
  private final List<Popup> popups;
  private OverviewState overview;
  private @Nullable Press press;
  private OverviewView.@Nullable Drag drag;
  private boolean hasPictures;
  private @Nullable OverviewState drawn;
  private long drawnCards;

  /**
   * The {@code popups} are kept from one overview to the next, and grow with the number of
   * monitors.
   */
  Overview(MenuContext context, List<Popup> popups) {
    this.context = context;
    this.popups = popups;
    this.overview = OverviewState.of(context.state(), context.stage().look());
  }

  void open() {
    context.host().open(this);
    context.host().takeKeysAndPointer();
    context.takePictures(() -> hasPictures = true);
  }

  @Override
  public boolean endDrag() {
    boolean wasDragging = drag != null;
    press = null;
    carry(null);
    return wasDragging;
  }

  @Override
  public void on(Keystroke stroke) {
    follow(context.state());
    if (stroke == Keystroke.Key.ACCEPT) {
      Optional.ofNullable(overview.selected()).ifPresent(this::goTo);
    } else {
      overview = overview.on(stroke);
    }
  }

  @Override
  public void onButton(int button, boolean pressed, Point point) {
    Optional<OverviewState.Target> target = targetAt(point);
    if (button == Buttons.LEFT && pressed) {
      press = new Press(point, target.orElse(null));
    } else if (button == Buttons.LEFT && press != null) {
      release(press, point);
    } else if (button == Buttons.MIDDLE && pressed) {
      target
          .map(OverviewState.Target::window)
          .ifPresent(
              window ->
                  context.dispatch(
                      NAME,
                      List.of(Call.to(Command.CLOSE).with(Parameter.WINDOW, window.value()))));
    }
  }

  @Override
  public void onMotion(Point point) {
    OverviewState.Target held = press == null ? null : press.target;
    if (press == null) {
      targetAt(point).ifPresent(target -> overview = overview.selecting(target));
    } else if (held != null
        && held.window() != null
        && (drag != null || point.distanceTo(press.start) > DRAG_THRESHOLD)) {
      carry(
          new OverviewView.Drag(
              held.window(),
              held.area().movedBy(point.x() - press.start.x(), point.y() - press.start.y()),
              targetAt(point).map(OverviewState.Target::desk).orElse(null)));
    }
  }

  @Override
  public void draw(State state) {
    follow(state);
    if (!hasPictures || (overview == drawn && drawnCards == context.cardsVersion())) {
      return;
    }
    drawn = overview;
    drawnCards = context.cardsVersion();
    Map<WindowId, WindowCard> cards = new HashMap<>();
    overview
        .plan()
        .slots()
        .forEach(slot -> cards.put(slot.window(), context.cardOf(state.client(slot.window()))));
    if (drag != null && !cards.containsKey(drag.window())) {
      endDrag();
    }
    List<Monitor> monitors = state.monitors();
    while (popups.size() < monitors.size()) {
      popups.add(context.stage().newPopup(NAME));
    }
    popups.subList(monitors.size(), popups.size()).forEach(Popup::hide);
    for (int i = 0; i < monitors.size(); i++) {
      Rect area = monitors.get(i).area();
      popups
          .get(i)
          .show(
              new OverviewView(overview, monitors.get(i), cards, drag, context.stage().look()),
              size -> size.at(area.x(), area.y()));
    }
  }

  @Override
  public void close() {
    popups.forEach(Popup::hide);
  }

  @Override
  public boolean outlastsBindings() {
    return true;
  }

  private void follow(State state) {
    if (state != overview.state()) {
      overview = overview.following(state, context.stage().look());
    }
  }

  private void release(Press held, Point point) {
    onMotion(point);
    OverviewView.Drag dropped = drag;
    endDrag();
    if (dropped != null) {
      targetAt(point)
          .ifPresent(target -> context.dispatch(NAME, List.of(target.moving(dropped.window()))));
    } else if (held.target != null) {
      goTo(held.target);
    } else {
      context.host().close();
    }
  }

  private void carry(OverviewView.@Nullable Drag next) {
    drag = next;
    drawn = null;
  }

  private void goTo(OverviewState.Target target) {
    context.host().close();
    context.dispatch(NAME, target.going());
  }

  private Optional<OverviewState.Target> targetAt(Point point) {
    return popups.stream()
        .flatMap(popup -> popup.itemAt(point, OverviewView.Shown.class).stream())
        .findFirst()
        .map(found -> found.item().target());
  }
}
