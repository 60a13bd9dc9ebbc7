/** Makes, finds and shows workspaces, and assigns them to monitors. Pure. */
@NullMarked
package gar.ops.workspace;

import org.jspecify.annotations.NullMarked;
