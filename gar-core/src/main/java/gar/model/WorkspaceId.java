package gar.model;

/** A workspace's {@code uid}: it never changes, and is never used again. */
public record WorkspaceId(int value) {}
