package gar.bar;

import gar.ui.Item;

/** A block on the bar, with the text that it shows. */
public record BarItem(ShownModule module, BarBlock block, String text) implements Item {}
