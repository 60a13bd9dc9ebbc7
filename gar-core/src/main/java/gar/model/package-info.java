/**
 * The state, as immutable values that know nothing of X, Lua or JSON.
 *
 * <pre>
 * State ─┬─ Screen ─┬─ Monitor …
 *        │          └─ Dock …
 *        ├─ Workspace … ─┬─ Client …         every window on it: tiled, floating or hidden
 *        │               └─ Container        the tiled ones, by id: row[1, tabbed[2, column[3, 4]]]
 *        ├─ WindowLinks                      marks, scratchpads, swallowed terminals
 *        └─ History                          for undo and redo
 * </pre>
 *
 * <p>What could dangle is derived instead of stored. The focused window is the one last used on the
 * workspace last visited. A group shows the tab with the last used window. A monitor shows the last
 * visited of its workspaces. A workspace is on its preferred output if that is plugged in, else on
 * the first monitor.
 */
@org.jspecify.annotations.NullMarked
package gar.model;
