/**
 * Puts windows into trees and workspaces, and takes them out. It leaves the focus to its callers.
 * Pure.
 */
@NullMarked
package gar.ops.membership;

import org.jspecify.annotations.NullMarked;
