package gar.display;

import gar.layout.Look;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Lists;
import gar.x11.Name;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code _NET_WM_STATE} and {@code _NET_WM_ALLOWED_ACTIONS}, to and from {@link Flag}s. */
final class NetState {
  static final List<Name> TILE_ACTIONS =
      List.of(
          Name._NET_WM_ACTION_CHANGE_DESKTOP,
          Name._NET_WM_ACTION_CLOSE,
          Name._NET_WM_ACTION_FULLSCREEN,
          Name._NET_WM_ACTION_MAXIMIZE_HORZ,
          Name._NET_WM_ACTION_MAXIMIZE_VERT,
          Name._NET_WM_ACTION_MOVE,
          Name._NET_WM_ACTION_RESIZE,
          Name._NET_WM_ACTION_STICK);
  static final List<Name> FLOAT_ACTIONS =
      Lists.with(
          Lists.with(
              Lists.with(TILE_ACTIONS, Name._NET_WM_ACTION_ABOVE), Name._NET_WM_ACTION_BELOW),
          Name._NET_WM_ACTION_MINIMIZE);

  private static final Map<Name, Flag> FLAGS =
      new EnumMap<>(
          Map.of(
              Name._NET_WM_STATE_ABOVE, Flag.ABOVE,
              Name._NET_WM_STATE_BELOW, Flag.BELOW,
              Name._NET_WM_STATE_DEMANDS_ATTENTION, Flag.URGENT,
              Name._NET_WM_STATE_FULLSCREEN, Flag.FULLSCREEN,
              Name._NET_WM_STATE_MAXIMIZED_HORZ, Flag.MAXIMIZED_HORZ,
              Name._NET_WM_STATE_MAXIMIZED_VERT, Flag.MAXIMIZED_VERT,
              Name._NET_WM_STATE_MODAL, Flag.MODAL,
              Name._NET_WM_STATE_SKIP_PAGER, Flag.SKIP_PAGER,
              Name._NET_WM_STATE_SKIP_TASKBAR, Flag.SKIP_TASKBAR,
              Name._NET_WM_STATE_STICKY, Flag.STICKY));

  private NetState() {}

  /** The flag of a state that clients may change. */
  static @Nullable Flag flagOf(@Nullable Name state) {
    return FLAGS.get(state);
  }

  /** Whether the application believes that a flag is set. */
  static boolean shows(Flags flags, Flag flag) {
    return flags.has(flag) || (flag == Flag.FULLSCREEN && flags.has(Flag.TILE_FULLSCREEN));
  }

  static List<Name> of(Look look) {
    List<Name> states = new ArrayList<>();
    if (look.flags().bits() != 0) {
      FLAGS.forEach(
          (name, flag) -> {
            if (shows(look.flags(), flag)) {
              states.add(name);
            }
          });
    }
    if (look.flags().has(Flag.HIDDEN)) {
      states.add(Name._NET_WM_STATE_HIDDEN);
    }
    if (look.focused()) {
      states.add(Name._NET_WM_STATE_FOCUSED);
    }
    return states;
  }
}
