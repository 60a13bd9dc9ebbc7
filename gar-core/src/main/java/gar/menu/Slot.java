package gar.menu;

import gar.geometry.Rect;
import gar.tree.WindowId;

/** A window's place in the overview. */
public record Slot(WindowId window, Rect area) {}
