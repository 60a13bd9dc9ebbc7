package gar.tree;

/** Names a window or a container, on whichever workspace it is. Commands act on one. */
public sealed interface NodeRef permits WindowId, ContainerId {
  /** The number by which users know it. */
  int value();
}
