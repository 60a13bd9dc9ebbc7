/**
 * Widgets, their layout and the theme. All that gar draws is a tree of widgets, and nothing here
 * draws or knows the state.
 */
@NullMarked
package gar.ui;

import org.jspecify.annotations.NullMarked;
