package gar.bar;

import gar.api.Call;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import java.util.List;
import java.util.Optional;

/**
 * What a module of the bar shows, and does at a click. Its text follows from the state, or comes
 * from a {@link Feed}.
 */
public interface BarModule {
  int LEFT_BUTTON = 1;
  int WHEEL_UP = 4;
  int WHEEL_DOWN = 5;

  /** How a module's blocks give way when the bar is too full. */
  enum Fit {
    /** They take their short texts. */
    SHORTEN,
    /** They share the room that the others leave. */
    SHRINK,
    /** They are buttons, of which those furthest from the shown workspace's go. */
    SCROLL,
    /** They are squares for other programs' windows. */
    SQUARES
  }

  /**
   * What a module goes by, on one monitor.
   *
   * @param said the blocks that its feed last gave
   */
  record Context(State state, Monitor monitor, List<BarBlock> said) {
    public Workspace shown() {
      return state.shownOn(monitor);
    }
  }

  /** Gives the module's blocks. This runs off the event loop. */
  default List<BarBlock> blocks(Context context) {
    return context.said;
  }

  /** Gives what a click on a block does, unless the config says otherwise. */
  default List<Call> click(Context context, BarBlock block, int button) {
    return List.of();
  }

  /** Gives the style that lies beneath the config's. */
  default BlockStyle style() {
    return BlockStyle.PLAIN;
  }

  default Fit fit() {
    return Fit.SHORTEN;
  }

  /** Lists the fonts that the module's own options name. */
  default List<String> fonts() {
    return List.of();
  }

  /** Makes what gives the module its text, on a thread of its own. */
  default Optional<Feed> feed(Feed.Context context) {
    return Optional.empty();
  }

  /**
   * Gives the command or the format. While that stays the same, the last text shows through a
   * reload.
   */
  default String source() {
    return "";
  }
}
