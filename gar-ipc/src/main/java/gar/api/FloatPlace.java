package gar.api;

/** Where a tile goes when it begins to float. */
public enum FloatPlace {
  /** Where it last floated, or else where its tile was. */
  LAST,
  /** Where its application put it when it opened, as in i3. */
  REQUESTED
}
