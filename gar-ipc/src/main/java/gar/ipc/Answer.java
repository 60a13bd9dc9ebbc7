package gar.ipc;

import gar.catalogue.Refusal;
import org.jspecify.annotations.Nullable;

/** The plain value that a request gives. It is worked out on the server's thread, when needed. */
public interface Answer {
  Answer NONE = () -> null;

  /** The value, or a {@link Refusal}. */
  @Nullable Object get();

  static Answer of(@Nullable Object value) {
    return () -> value;
  }

  static Answer refused(Refusal refusal) {
    return () -> {
      throw refusal;
    };
  }
}
