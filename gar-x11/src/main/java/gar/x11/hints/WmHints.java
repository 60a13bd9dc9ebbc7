package gar.x11.hints;

/** The parts of {@code WM_HINTS} (ICCCM 4.1.2.4) that a manager acts on. No group is zero. */
public record WmHints(boolean input, boolean iconic, boolean urgent, int group) {
  private static final int INPUT = 1;
  private static final int STATE = 1 << 1;
  private static final int WINDOW_GROUP = 1 << 6;
  private static final int URGENCY = 1 << 8;

  /** Clients from before ICCCM leave out the ninth word. */
  private static final int SHORTEST = 8;

  public static WmHints of(int[] words) {
    if (words.length < SHORTEST) {
      return new WmHints(true, false, false, 0);
    }
    int flags = words[0];
    return new WmHints(
        (flags & INPUT) == 0 || words[1] != 0,
        (flags & STATE) != 0 && words[2] == 3,
        (flags & URGENCY) != 0,
        (flags & WINDOW_GROUP) != 0 && words.length > SHORTEST ? words[8] : 0);
  }

  /** Changes the urgency in the words of a WM_HINTS property, and nothing else. */
  public static int[] withUrgency(int[] words, boolean urgent) {
    int[] changed = words.length < SHORTEST ? new int[9] : words.clone();
    changed[0] = urgent ? changed[0] | URGENCY : changed[0] & ~URGENCY;
    return changed;
  }
}
