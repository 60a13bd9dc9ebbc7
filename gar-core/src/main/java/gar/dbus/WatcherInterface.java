package gar.dbus;

import org.freedesktop.dbus.annotations.DBusBoundProperty;
import org.freedesktop.dbus.annotations.DBusInterfaceName;
import org.freedesktop.dbus.annotations.DBusMemberName;
import org.freedesktop.dbus.annotations.DBusProperty;
import org.freedesktop.dbus.interfaces.DBusInterface;

/**
 * The StatusNotifierWatcher, as dbus-java exports it. Qt uses a watcher only if its introspection
 * names these properties.
 */
@DBusInterfaceName("org.kde.StatusNotifierWatcher")
public interface WatcherInterface extends DBusInterface {
  /** Qt gives its name on the bus, and Ayatana the path of its object. */
  @DBusMemberName("RegisterStatusNotifierItem")
  void registerItem(String nameOrPath);

  @DBusMemberName("RegisterStatusNotifierHost")
  void registerHost(String name);

  @DBusBoundProperty(name = "RegisteredStatusNotifierItems", access = DBusProperty.Access.READ)
  String[] getItems();

  @DBusBoundProperty(name = "IsStatusNotifierHostRegistered", access = DBusProperty.Access.READ)
  boolean isHosted();

  @DBusBoundProperty(name = "ProtocolVersion", access = DBusProperty.Access.READ)
  int getProtocolVersion();
}
