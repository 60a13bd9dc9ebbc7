/**
 * The user's Lua config: loading it all or nothing, and what it has bound, ruled and asked to hear.
 */
@NullMarked
package gar.config;

import org.jspecify.annotations.NullMarked;
