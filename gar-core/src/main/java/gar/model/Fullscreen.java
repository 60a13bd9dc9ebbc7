package gar.model;

import gar.api.Direction;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.Optional;
import java.util.stream.Stream;

/** The one rule for what may cover a fullscreen window. */
public final class Fullscreen {
  private Fullscreen() {}

  /**
   * The fullscreen window that covers a workspace: the one with its focus, or whose dialog has
   * that.
   */
  public static Optional<Client> inFront(Workspace workspace) {
    Client focus = workspace.focus().orElse(null);
    if (focus == null || focus.isFullscreen() || focus.hints().parent() == null) {
      return Optional.ofNullable(focus).filter(Client::isFullscreen);
    }
    return Transients.ancestry(workspace, focus).stream()
        .filter(each -> each.isFullscreen() && !each.isHidden())
        .findFirst();
  }

  /**
   * Whether a window would lie behind a workspace's fullscreen window, unless it took the focus.
   */
  public static boolean covers(Workspace workspace, Client client) {
    Client front = inFront(workspace).orElse(null);
    return front != null
        && !front.id().equals(client.id())
        && !client.hints().type().isNeverFocused()
        && !Transients.descendsFrom(workspace, client, front.id());
  }

  /** Whether a window is of another program than the fullscreen one that covers it. */
  public static boolean wouldBeInterruptedBy(Workspace workspace, Client client) {
    return covers(workspace, client)
        && !inFront(workspace).orElseThrow().hints().className().equals(client.hints().className());
  }

  /** The monitors that a window has named for fullscreen, if they are still there. */
  public static Optional<Rect> namedArea(State state, Client client) {
    return Optional.ofNullable(client.hints().fullscreenArea())
        .filter(
            area ->
                Stream.of(Direction.values())
                    .allMatch(
                        side ->
                            state.monitors().stream()
                                .anyMatch(each -> each.area().edge(side) == area.edge(side))));
  }

  /** What a fullscreen window covers. It leaves other monitors whenever they may have the focus. */
  public static Rect area(State state, Workspace workspace, Client client) {
    Rect own = state.monitorOf(workspace).area();
    boolean focused = state.isCurrent(workspace);
    if (focused && spansMonitors(client)) {
      return state.screen().root();
    }
    return namedArea(state, client)
        .filter(area -> focused && area.intersection(own).area() > 0)
        .orElse(own);
  }

  /** Gives what a workspace's fullscreen container covers. */
  public static Rect areaOfContainer(State state, Workspace workspace) {
    FullscreenContainer container = workspace.fullscreen();
    return container != null && container.spansMonitors() && state.isCurrent(workspace)
        ? state.screen().root()
        : state.monitorOf(workspace).area();
  }

  /** Says whether a window is in its workspace's fullscreen container. */
  public static boolean isInContainer(Workspace workspace, WindowId window) {
    return workspace.fullscreenNode().filter(at -> at.node().holds(window)).isPresent();
  }

  /**
   * Says whether something fullscreen on the focused workspace spans all monitors, and so keeps the
   * user there.
   */
  public static boolean holdsTheScreen(State state) {
    FullscreenContainer container = state.current().fullscreen();
    return state.get(Setting.FULLSCREEN_EXCLUSIVE)
        && ((container != null && container.spansMonitors())
            || inFront(state.current()).filter(Fullscreen::spansMonitors).isPresent());
  }

  public static boolean spansMonitors(Client client) {
    return client.option(RuleAction.SPAN_MONITORS).orElse(false);
  }

  /**
   * Says whether a window lies behind its workspace's fullscreen container, since it is neither in
   * that nor a dialog of a window in it.
   */
  public static boolean isBehindContainer(Workspace workspace, Client client) {
    return workspace.fullscreen() != null
        && !Lists.any(
            Lists.with(Transients.ancestry(workspace, client), client),
            each -> isInContainer(workspace, each.id()));
  }
}
