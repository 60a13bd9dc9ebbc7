package gar.lua;

/** A limit has been passed. As an {@link Error}, it goes through LuaJ and every {@code pcall}. */
public final class LimitExceeded extends Error {
  LimitExceeded(String message) {
    super(message, null, false, false);
  }
}
