package gar.display.client;

import gar.collect.Lists;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.scene.WindowScene;
import gar.x11.hints.AtomName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code _NET_WM_STATE} and {@code _NET_WM_ALLOWED_ACTIONS}, to and from {@link WindowState}s. */
public final class NetState {
  static final List<AtomName> TILE_ACTIONS =
      List.of(
          AtomName._NET_WM_ACTION_CHANGE_DESKTOP,
          AtomName._NET_WM_ACTION_CLOSE,
          AtomName._NET_WM_ACTION_FULLSCREEN,
          AtomName._NET_WM_ACTION_MAXIMIZE_HORZ,
          AtomName._NET_WM_ACTION_MAXIMIZE_VERT,
          AtomName._NET_WM_ACTION_MOVE,
          AtomName._NET_WM_ACTION_RESIZE,
          AtomName._NET_WM_ACTION_STICK);
  static final List<AtomName> FLOAT_ACTIONS =
      Lists.with(
          Lists.with(
              Lists.with(TILE_ACTIONS, AtomName._NET_WM_ACTION_ABOVE),
              AtomName._NET_WM_ACTION_BELOW),
          AtomName._NET_WM_ACTION_MINIMIZE);

  private static final Map<AtomName, WindowState> FLAGS =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  AtomName._NET_WM_STATE_ABOVE, WindowState.ABOVE,
                  AtomName._NET_WM_STATE_BELOW, WindowState.BELOW,
                  AtomName._NET_WM_STATE_DEMANDS_ATTENTION, WindowState.URGENT,
                  AtomName._NET_WM_STATE_FULLSCREEN, WindowState.FULLSCREEN,
                  AtomName._NET_WM_STATE_MAXIMIZED_HORZ, WindowState.MAXIMIZED_HORZ,
                  AtomName._NET_WM_STATE_MAXIMIZED_VERT, WindowState.MAXIMIZED_VERT,
                  AtomName._NET_WM_STATE_MODAL, WindowState.MODAL,
                  AtomName._NET_WM_STATE_SKIP_PAGER, WindowState.SKIP_PAGER,
                  AtomName._NET_WM_STATE_SKIP_TASKBAR, WindowState.SKIP_TASKBAR,
                  AtomName._NET_WM_STATE_STICKY, WindowState.STICKY)));

  private NetState() {}

  /** The flag of a state that clients may change. */
  public static @Nullable WindowState flagOf(@Nullable AtomName state) {
    return FLAGS.get(state);
  }

  /** Whether the application believes that a flag is set. */
  public static boolean shows(WindowStates flags, WindowState flag) {
    return flags.has(flag)
        || (flag == WindowState.FULLSCREEN && flags.has(WindowState.TILE_FULLSCREEN));
  }

  static List<AtomName> of(WindowScene scene) {
    List<AtomName> states = new ArrayList<>();
    if (scene.states().bits() != 0) {
      FLAGS.forEach(
          (name, flag) -> {
            if (shows(scene.states(), flag)) {
              states.add(name);
            }
          });
    }
    if (scene.is(WindowState.HIDDEN)) {
      states.add(AtomName._NET_WM_STATE_HIDDEN);
    }
    if (scene.focused()) {
      states.add(AtomName._NET_WM_STATE_FOCUSED);
    }
    return states;
  }
}
