package gar.x11.hints;

/** An atom that {@link Atoms} has interned: an {@link AtomName}, or one of the program's own. */
public interface NamedAtom {
  /** The name on the wire. */
  String name();
}
