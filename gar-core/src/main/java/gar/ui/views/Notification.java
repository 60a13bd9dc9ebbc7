package gar.ui.views;

import gar.ui.Icon;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What a program tells the user.
 *
 * @param body in Pango's markup
 * @param iconName a name in the icon theme or a file, for when there is no {@code image}; or
 *     nothing
 * @param millis how long it shows; without that it stays until it is closed
 * @param isResident whether it stays when one of its actions is chosen
 * @param progress from 0 to 100, if it has a gauge
 */
public record Notification(
    int id,
    String summary,
    String body,
    String iconName,
    @Nullable Icon image,
    List<Action> actions,
    boolean isCritical,
    boolean isResident,
    OptionalLong millis,
    OptionalInt progress) {
  /** The key of the action that a click on the notification itself chooses. */
  public static final String DEFAULT_ACTION = "default";

  /** A button. Its program knows it by the {@code key}. */
  public record Action(String key, String label) {}

  /** Why a notification has gone, in the order of the specification. */
  public enum Closing {
    EXPIRED,
    DISMISSED,
    WITHDRAWN,
    PUSHED_OUT
  }

  /** Hears what has become of notifications. */
  public interface Listener {
    void chosen(int id, String key);

    void closed(int id, Closing reason);
  }

  public Notification withImage(Icon other) {
    return new Notification(
        id, summary, body, iconName, other, actions, isCritical, isResident, millis, progress);
  }
}
