package gar.dbus;

import java.util.List;
import java.util.Map;
import org.freedesktop.dbus.Tuple;
import org.freedesktop.dbus.annotations.DBusInterfaceName;
import org.freedesktop.dbus.annotations.DBusMemberName;
import org.freedesktop.dbus.annotations.Position;
import org.freedesktop.dbus.interfaces.DBusInterface;
import org.freedesktop.dbus.types.UInt32;
import org.freedesktop.dbus.types.Variant;

/**
 * The methods of the Desktop Notifications Specification, version 1.2, as dbus-java exports them.
 */
@DBusInterfaceName("org.freedesktop.Notifications")
public interface NotificationsInterface extends DBusInterface {
  /** The four texts that {@code GetServerInformation} returns. */
  final class Information<A, B, C, D> extends Tuple {
    @Position(0)
    public final A name;

    @Position(1)
    public final B vendor;

    @Position(2)
    public final C version;

    @Position(3)
    public final D specification;

    public Information(A name, B vendor, C version, D specification) {
      this.name = name;
      this.vendor = vendor;
      this.version = version;
      this.specification = specification;
    }
  }

  @DBusMemberName("Notify")
  UInt32 show(
      String program,
      UInt32 replaces,
      String icon,
      String summary,
      String body,
      List<String> actions,
      Map<String, Variant<?>> hints,
      int timeoutMillis);

  @DBusMemberName("CloseNotification")
  void withdraw(UInt32 id);

  @DBusMemberName("GetCapabilities")
  List<String> capabilities();

  @DBusMemberName("GetServerInformation")
  Information<String, String, String, String> information();
}
