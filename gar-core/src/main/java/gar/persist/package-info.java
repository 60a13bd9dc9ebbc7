/** The saved state and saved layouts. docs/files.md has the formats. */
@org.jspecify.annotations.NullMarked
package gar.persist;
