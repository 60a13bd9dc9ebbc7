package gar.api;

/** The kind of container that a command asks for. */
public enum KindChoice {
  ROW,
  COLUMN,
  TABBED,
  STACKED,
  /** The command works the kind out from the present one. */
  TOGGLE;

  public static KindChoice of(ContainerKind kind) {
    return valueOf(kind.name());
  }

  /** Gives the kind that was chosen, or {@code toggled} for {@link #TOGGLE}. */
  public ContainerKind orToggled(ContainerKind toggled) {
    return this == TOGGLE ? toggled : ContainerKind.valueOf(name());
  }
}
