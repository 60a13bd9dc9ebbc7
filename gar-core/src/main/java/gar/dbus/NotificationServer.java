package gar.dbus;

import static java.util.Objects.requireNonNullElse;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.ui.Icon;
import gar.ui.views.Notification;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freedesktop.dbus.types.UInt32;
import org.freedesktop.dbus.types.Variant;

/** Takes the notifications of programs, and tells them what became of each. */
public final class NotificationServer implements NotificationsInterface, Notification.Listener {
  private static final String NAME = "org.freedesktop.Notifications";
  private static final Bus.Target OWN =
      new Bus.Target(NAME, "/org/freedesktop/Notifications", NAME);

  private static final int MAX_SUMMARY = 200;
  private static final int MAX_BODY = 2000;
  private static final int MAX_ACTIONS = 6;
  private static final int MAX_LABEL = 100;
  private static final int MAX_PATH = 4096;
  private static final long USUAL_MILLIS = 8000;
  private static final int CRITICAL = 2;

  /** An image is kept at this size, which is enough for a screen of 192 dpi. */
  private static final int IMAGE_SIDE = 80;

  /** Shows notifications. Its methods are called on a thread of the bus. */
  public interface Screen {
    void show(Notification notification);

    void withdraw(int id);
  }

  private final Bus bus;
  private final Screen screen;

  /** Programs keep their ids through a restart of gar, so the next gar begins with others. */
  private final AtomicInteger lastId =
      new AtomicInteger((int) (System.currentTimeMillis() / 10 % 1_000_000_000));

  public NotificationServer(Bus bus, Screen screen) {
    this.bus = bus;
    this.screen = screen;
  }

  /** Offers the methods. Programs find them only once {@link #setServing} has got the name. */
  public void export() {
    bus.export(OWN.path(), this);
  }

  /**
   * Gives the name up, or takes it unless another server has it or the bus can start one. At a
   * restart it waits for the last gar to let go.
   */
  public void setServing(boolean on) {
    if (!on) {
      bus.releaseName(NAME);
    } else if (!BusValues.list(BusValues.at(bus.call(Bus.DAEMON, "ListActivatableNames", ""), 0))
        .contains(NAME)) {
      bus.requestName(NAME, isServedByGar());
    }
  }

  @Override
  public UInt32 show(
      String program,
      UInt32 replaces,
      String icon,
      String summary,
      String body,
      List<String> actions,
      Map<String, Variant<?>> hints,
      int timeoutMillis) {
    int id = replaces.intValue() == 0 ? lastId.incrementAndGet() : replaces.intValue();
    screen.show(
        read(id, summary.isBlank() ? program : summary, body, icon, actions, hints, timeoutMillis));
    return unsigned(id);
  }

  @Override
  public void withdraw(UInt32 id) {
    screen.withdraw(id.intValue());
  }

  @Override
  public List<String> capabilities() {
    return List.of("actions", "body", "body-markup", "icon-static");
  }

  @Override
  public Information<String, String, String, String> information() {
    return new Information<>("gar", "gar", BuiltInFiles.version(), "1.2");
  }

  @Override
  public String getObjectPath() {
    return OWN.path();
  }

  @Override
  public void chosen(int id, String key) {
    bus.signal(OWN, "ActionInvoked", "us", unsigned(id), key);
  }

  @Override
  public void closed(int id, Notification.Closing reason) {
    bus.signal(OWN, "NotificationClosed", "uu", unsigned(id), unsigned(reason.ordinal() + 1));
  }

  /**
   * Makes a notification of a call's arguments. As the specification says, pixels come before a
   * path, and that before the program's icon.
   */
  static Notification read(
      int id,
      String summary,
      String body,
      String icon,
      List<String> actions,
      Map<String, ?> hints,
      int timeoutMillis) {
    boolean isCritical = BusValues.number(hints.get("urgency"), 1) == CRITICAL;
    String name =
        Stream.of(hints.get("image-path"), hints.get("image_path"), icon)
            .map(each -> BusValues.text(each, MAX_PATH))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    Optional<Icon> image =
        Stream.of("image-data", "image_data", "icon_data")
            .filter(key -> name.isEmpty() || !key.equals("icon_data"))
            .flatMap(key -> Images.ofNotification(hints.get(key), IMAGE_SIDE).stream())
            .findFirst();
    List<Notification.Action> buttons =
        IntStream.range(0, Math.min(actions.size() / 2, MAX_ACTIONS))
            .mapToObj(
                i ->
                    new Notification.Action(
                        BusValues.text(actions.get(2 * i), MAX_PATH),
                        BusValues.line(actions.get(2 * i + 1), MAX_LABEL)))
            .toList();
    OptionalLong millis =
        timeoutMillis > 0 && !isCritical
            ? OptionalLong.of(timeoutMillis)
            : timeoutMillis == 0 || isCritical
                ? OptionalLong.empty()
                : OptionalLong.of(USUAL_MILLIS);
    int progress = BusValues.number(hints.get("value"), -1);
    return new Notification(
        id,
        BusValues.line(summary, MAX_SUMMARY),
        BodyMarkup.toPango(BusValues.text(body, MAX_BODY)),
        fileOrName(name),
        image.orElse(null),
        buttons,
        isCritical,
        BusValues.flag(hints.get("resident"), false),
        millis,
        progress < 0 ? OptionalInt.empty() : OptionalInt.of(Math.min(progress, 100)));
  }

  private static String fileOrName(String icon) {
    try {
      return icon.startsWith("file://") ? requireNonNullElse(new URI(icon).getPath(), "") : icon;
    } catch (URISyntaxException unescaped) {
      return icon.substring("file://".length());
    }
  }

  private boolean isServedByGar() {
    try {
      return "gar".equals(BusValues.at(bus.call(OWN, "GetServerInformation", ""), 0));
    } catch (CommandException nobodyAnswers) {
      return false;
    }
  }

  private static UInt32 unsigned(int number) {
    return new UInt32(Integer.toUnsignedLong(number));
  }
}
