package gar.display.input;

import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.extension.XInput;
import gar.x11.protocol.Extension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Follows the keyboards and pointers as they come and go. */
final class InputDevices {
  /** The data of {@code input_device}. */
  record Change(String change, int id, String name, String type) {}

  private final Connection x;
  private final Consumer<Record> listener;

  /** A device that has been removed can no longer be asked for its name. */
  private final Map<Integer, XInput.Device> known = new HashMap<>();

  InputDevices(Connection x, Consumer<Record> listener) {
    this.x = x;
    this.listener = listener;
  }

  /** Begins to follow the devices. It runs {@code withGestures} if the server knows of gestures. */
  void watch(Runnable withGestures) {
    if (x.has(Extension.XINPUT)) {
      Cookie<XInput.Version> version = x.ask(new XInput.XIQueryVersion(2, 4));
      x.send(
          new XInput.XISelectEvents(x.root(), XInput.ALL_DEVICES, XInput.XISelectEvents.HIERARCHY));
      readDevices();
      version
          .reply()
          .filter(agreed -> agreed.minorVersion() >= 4)
          .ifPresent(agreed -> withGestures.run());
    }
  }

  void on(XInput.HierarchyEvent event) {
    for (XInput.HierarchyInfo info : event.infos()) {
      if (info.has(XInput.HierarchyInfo.ADDED)) {
        known.remove(info.deviceId());
        readDevices();
      }
      report(info, XInput.HierarchyInfo.ADDED, "added");
      report(info, XInput.HierarchyInfo.ENABLED, "enabled");
      report(info, XInput.HierarchyInfo.DISABLED, "disabled");
      report(info, XInput.HierarchyInfo.REMOVED, "removed");
    }
  }

  private void report(XInput.HierarchyInfo info, int flags, String change) {
    XInput.Device device = known.get(info.deviceId());
    if (device != null && info.has(flags)) {
      listener.accept(
          new Change(
              change, device.id(), device.name(), device.isPointer() ? "pointer" : "keyboard"));
    }
  }

  private void readDevices() {
    x.ask(new XInput.XIQueryDevice(XInput.ALL_DEVICES))
        .reply()
        .orElse(List.of())
        .forEach(device -> known.putIfAbsent(device.id(), device));
  }
}
