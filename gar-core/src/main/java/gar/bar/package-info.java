/** gar's bar: what a module is, the feeds that give modules their text, and the view of it all. */
@NullMarked
package gar.bar;

import org.jspecify.annotations.NullMarked;
