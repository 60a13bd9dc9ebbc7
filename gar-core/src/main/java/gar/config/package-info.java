/** A config as a value: settings, bindings, rules, handlers and autostart. It knows no Lua. */
@NullMarked
package gar.config;

import org.jspecify.annotations.NullMarked;
