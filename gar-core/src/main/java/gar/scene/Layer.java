package gar.scene;

/** The stacking order, from the bottom up. */
enum Layer {
  DESKTOP,
  DOCKS_BELOW,
  BELOW,
  TILES,
  FLOATS,
  DOCKS,
  ABOVE,
  FULLSCREEN,
  NOTIFICATIONS
}
