/** The saved state and saved layouts. docs/files.md has the formats. */
@NullMarked
package gar.persist;

import org.jspecify.annotations.NullMarked;
