package gar.scene;

import gar.geometry.Rect;

/**
 * A window of gar's own that is stacked among the frames and takes clicks.
 *
 * @param key the same from one scene to the next, and across a restart
 */
public record Surface(String key, Rect rect, StackPosition stackPosition, Content content)
    implements Stacked {}
