/** A Lua 5.2 runtime that cannot hang or exhaust its host, on LuaJ. It knows nothing of windows. */
@NullMarked
package gar.lua;

import org.jspecify.annotations.NullMarked;
