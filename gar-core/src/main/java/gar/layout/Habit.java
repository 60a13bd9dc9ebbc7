package gar.layout;

/**
 * A rule that a layout may choose for its workspace, about something other than the places of
 * tiles. i3 has them all.
 */
public enum Habit {
  /** Every container stays when it has one child left, and an emptied root keeps its kind. */
  KEEPS_CONTAINERS,
  /** A container stays as recently used as it was when its last used window leaves it. */
  CONTAINERS_KEEP_THEIR_RECENCY,
  /** A sticky tile stays on its workspace until it floats. */
  STICKY_TILES_STAY,

  /**
   * The workspace has one fullscreen window at most, and no new window takes the focus from that.
   */
  FULLSCREEN_KEEPS_FOCUS,
  /** {@code focus} goes round the floats by their height, and not by where they lie. */
  FLOATS_FORM_A_RING,
  /** {@code focus_parent} leads from a float to the whole workspace. */
  FLOATS_HAVE_A_PARENT,
  /** While a float has the focus, a tile from another workspace joins the outermost container. */
  ARRIVALS_PASS_FLOATS,
  /**
   * When the workspace moves to another monitor, {@code workspace_back} leads to the monitor that
   * it left.
   */
  MOVING_LEAVES_A_WAY_BACK
}
