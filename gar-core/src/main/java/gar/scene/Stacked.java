package gar.scene;

/** Something with a place in the stacking order. */
public sealed interface Stacked permits WindowScene, Surface {
  StackPosition stackPosition();
}
