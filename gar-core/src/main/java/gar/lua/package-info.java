/**
 * Lua 5.2 that cannot hang or exhaust its host. It knows nothing of windows.
 *
 * <p>LuaJ compiles and interprets. The standard library is this package's own, apart from {@code
 * bit32}, because LuaJ's differs from PUC Lua's in formats, patterns, errors, pipes and coroutines,
 * and cannot be stopped in the middle of a call.
 */
@NullMarked
package gar.lua;

import org.jspecify.annotations.NullMarked;
