/**
 * Lua's standard library. Apart from {@code bit32} it replaces LuaJ's, which differs from PUC Lua's
 * in formats, patterns, errors, pipes and coroutines, and cannot be stopped in the middle of a
 * call.
 */
@org.jspecify.annotations.NullMarked
package gar.lua.stdlib;
