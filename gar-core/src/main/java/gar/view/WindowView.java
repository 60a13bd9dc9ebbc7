package gar.view;

import gar.api.EnumNames;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.Hints;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window, in replies and events. */
public record WindowView(
    int id,
    int windowId,
    String title,
    String className,
    String instance,
    String role,
    String type,
    @Nullable Integer pid,
    int workspace,
    String monitor,
    boolean floating,
    boolean fullscreen,
    boolean tileFullscreen,
    boolean maximized,
    boolean sticky,
    boolean urgent,
    boolean focused,
    boolean visible,
    boolean hidden,
    boolean minimized,
    boolean above,
    @Nullable String scratchpad,
    List<String> marks,
    Rect geometry,
    Rect clientGeometry) {
  static WindowView of(State state, WindowId id) {
    return of(state, state.workspaceOf(id), state.client(id), SceneBuilder.of(state, id));
  }

  static WindowView of(State state, Workspace workspace, Client client, WindowScene scene) {
    Hints hints = client.hints();
    return new WindowView(
        client.id().value(),
        client.id().value(),
        hints.title(),
        hints.className(),
        hints.instance(),
        hints.role(),
        EnumNames.of(hints.type()),
        hints.pid() == 0 ? null : hints.pid(),
        state.numberOf(workspace),
        state.monitorOf(workspace).name(),
        client.isFloating(),
        client.isFullscreen(),
        client.is(WindowState.TILE_FULLSCREEN),
        client.isMaximized(),
        client.isSticky(),
        client.isUrgent(),
        scene.focused(),
        scene.visible(),
        client.isHidden(),
        HiddenWindows.isMinimized(state, client),
        client.is(WindowState.ABOVE),
        state.links().scratchpads().get(client.id()),
        state.links().marksOf(client.id()),
        scene.frame(),
        scene.client());
  }
}
