package gar.ui.views;

import java.util.Optional;

/** The colours of a title, as {@code 0xRRGGBB}. */
public record TitlePaint(int background, int text, Optional<Integer> outline) {}
