/**
 * Works out where the windows of a state lie: the work area, the gaps, the tiles and the floats.
 * Pure.
 */
@NullMarked
package gar.placement;

import org.jspecify.annotations.NullMarked;
