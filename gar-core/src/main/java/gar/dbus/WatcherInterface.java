package gar.dbus;

import org.freedesktop.dbus.annotations.DBusInterfaceName;
import org.freedesktop.dbus.annotations.DBusMemberName;
import org.freedesktop.dbus.annotations.DBusProperty;
import org.freedesktop.dbus.interfaces.DBusInterface;

/**
 * The StatusNotifierWatcher, as dbus-java exports it. Qt uses a watcher only if its introspection
 * names these properties.
 */
@DBusInterfaceName("org.kde.StatusNotifierWatcher")
@DBusProperty(
    name = WatcherInterface.ITEMS,
    type = String[].class,
    access = DBusProperty.Access.READ)
@DBusProperty(
    name = WatcherInterface.HOSTED,
    type = Boolean.class,
    access = DBusProperty.Access.READ)
@DBusProperty(
    name = WatcherInterface.VERSION,
    type = Integer.class,
    access = DBusProperty.Access.READ)
public interface WatcherInterface extends DBusInterface {
  String ITEMS = "RegisteredStatusNotifierItems";
  String HOSTED = "IsStatusNotifierHostRegistered";
  String VERSION = "ProtocolVersion";

  /** Qt gives its name on the bus, and Ayatana the path of its object. */
  @DBusMemberName("RegisterStatusNotifierItem")
  void registerItem(String nameOrPath);

  @DBusMemberName("RegisterStatusNotifierHost")
  void registerHost(String name);
}
