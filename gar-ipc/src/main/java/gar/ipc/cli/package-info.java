/** garctl's command line, help and completions, all made from {@link gar.api.Command}. */
@NullMarked
package gar.ipc.cli;

import org.jspecify.annotations.NullMarked;
