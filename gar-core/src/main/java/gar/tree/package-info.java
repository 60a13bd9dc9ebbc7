/** The tree of tiles, and the order in which its windows were used. It knows no workspace. Pure. */
@NullMarked
package gar.tree;

import org.jspecify.annotations.NullMarked;
