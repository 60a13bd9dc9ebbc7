package gar.api;

import org.jspecify.annotations.Nullable;

/** The plain value that a request gives. It is worked out on the server's thread, when needed. */
public interface Reply {
  Reply NONE = () -> null;

  /** The value, or a {@link CommandException}. */
  @Nullable Object get();

  static Reply of(@Nullable Object value) {
    return () -> value;
  }

  static Reply refused(CommandException failure) {
    return () -> {
      throw failure;
    };
  }
}
