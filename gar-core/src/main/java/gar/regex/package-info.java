/** Regular expressions from users, which run within a limit of steps. Pure. */
@NullMarked
package gar.regex;

import org.jspecify.annotations.NullMarked;
