/**
 * The desk, as immutable values that know nothing of X, Lua or JSON.
 *
 * <pre>
 * State ─┬─ Screen ─┬─ Monitor …
 *        │          └─ Dock …
 *        ├─ Workspace … ─┬─ Client …         every window on it: tiled, floating or hidden
 *        │               └─ Tree             the tiled ones, by id: Split(Tile, Split(Tile, Tile))
 *        ├─ Tags                             marks, scratchpads, swallowed terminals
 *        └─ History                          for undo and redo
 * </pre>
 *
 * <p>What could dangle is derived instead of stored. The focused window is the one last used on the
 * workspace last visited. A monitor shows the last visited of its workspaces. A workspace is on its
 * home output if that is plugged in, else on the first monitor.
 */
@NullMarked
package gar.model;

import org.jspecify.annotations.NullMarked;
