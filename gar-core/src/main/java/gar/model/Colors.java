package gar.model;

/** Arithmetic on {@code 0xRRGGBB} colours. */
public final class Colors {
  private Colors() {}

  /** A colour some share of the way to another. */
  public static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      blended |=
          (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share)
              << shift;
    }
    return blended;
  }
}
