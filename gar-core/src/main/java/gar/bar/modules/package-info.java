/** One class for each module of the bar. {@link gar.bar.modules.Modules} lists them. */
@NullMarked
package gar.bar.modules;

import org.jspecify.annotations.NullMarked;
