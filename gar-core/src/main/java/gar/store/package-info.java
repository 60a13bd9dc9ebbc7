/**
 * What gar keeps in files: the desk of this login, and saved layouts. docs/files.md has the
 * formats.
 */
@NullMarked
package gar.store;

import org.jspecify.annotations.NullMarked;
