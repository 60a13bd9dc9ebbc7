package gar.display.root;

import gar.x11.hints.NamedAtom;

/**
 * The atoms that no standard defines: gar's own, and those that it shares with i3 and with
 * wallpaper setters.
 */
public enum GarAtom implements NamedAtom {
  ESETROOT_PMAP_ID,
  I3_FLOATING_WINDOW,
  I3_SOCKET_PATH,
  I3_SYNC,
  _XKB_RULES_NAMES,
  _GAR_BACKGROUND,
  _GAR_BORDER,
  _GAR_CLOCK,
  _GAR_SURFACE,
  _GAR_LUA_STATE,
  _GAR_FRAMES,
  _GAR_HANDED_OVER,
  _GAR_LOGIN,
  _GAR_STARTED,
  _GAR_SUPERVISOR,
  _XROOTPMAP_ID,
  _XSETROOT_ID
}
