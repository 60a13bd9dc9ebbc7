/** What feeds the bar: the clock, the system's figures, scripts and status commands. */
@NullMarked
package gar.bar;

import org.jspecify.annotations.NullMarked;
