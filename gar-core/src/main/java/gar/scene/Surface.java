package gar.scene;

import gar.geometry.Rect;
import gar.ui.View;

/**
 * A window of gar's own that is stacked among the frames and takes clicks.
 *
 * @param key the same from one scene to the next, and across a restart
 */
public record Surface(String key, Rect rect, StackPosition stackPosition, View content)
    implements Stacked {}
