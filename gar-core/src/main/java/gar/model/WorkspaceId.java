package gar.model;

import org.jspecify.annotations.Nullable;

/** A workspace's {@code uid}: it never changes, and is never used again. */
public record WorkspaceId(int value) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorkspaceId id && id.value == value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
