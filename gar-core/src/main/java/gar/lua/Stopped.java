package gar.lua;

/** A limit has been passed. As an {@link Error}, it goes through LuaJ and every {@code pcall}. */
final class Stopped extends Error {
  Stopped(String message) {
    super(message, null, false, false);
  }
}
