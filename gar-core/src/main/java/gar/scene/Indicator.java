package gar.scene;

import gar.api.Direction;

/** The side of a border that has a colour of its own, because the next window opens there. */
public record Indicator(Direction side, int color) {}
