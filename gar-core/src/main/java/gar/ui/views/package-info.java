/** One class for each thing that gar shows, which turns its content into widgets. */
@NullMarked
package gar.ui.views;

import org.jspecify.annotations.NullMarked;
