package gar.paint;

/** Rows of {@code 0xRRGGBB} pixels. */
@SuppressWarnings("ArrayRecordComponent") // It is handed on once and never compared.
public record Pixels(int width, int height, int[] pixels) {}
