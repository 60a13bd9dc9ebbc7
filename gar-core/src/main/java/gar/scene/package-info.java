/** What the screen should be in a state: geometry, title strips and stacking. Pure. */
@org.jspecify.annotations.NullMarked
package gar.scene;
