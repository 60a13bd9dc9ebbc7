package gar.api;

/** The events that IPC clients and Lua can follow. */
public enum EventType {
  WINDOW_NEW("A window opened", "window"),
  WINDOW_CLOSE("A window closed", "window"),
  WINDOW_FOCUS("A window took the focus", "window"),
  WINDOW_MOVE(
      "A window went to another workspace, or to another place among the tiles and floats",
      "window"),
  WINDOW_TITLE("A window's title changed", "window"),
  WINDOW_URGENT("A window began or ceased to ask for attention", "window"),
  WINDOW_STATE(
      "A window changed between floating, tiled, fullscreen, maximized and minimized", "window"),
  WORKSPACE_FOCUS("Another workspace took the focus", "workspace"),
  WORKSPACE_CHANGE(
      "A workspace is new or gone, or has another name, monitor or layout",
      "workspace, and change: new, gone, rename, move or layout"),
  MONITOR_CHANGE("A monitor came, went or changed", "{outputs}"),
  INPUT_DEVICE(
      "A keyboard or pointer was added, removed, enabled or disabled", "{change, id, name, type}"),
  MODE("Another binding mode began", "{name}"),
  RELOAD("The config was reloaded", "{}"),
  SHUTDOWN("gar is about to exit or restart", "{restart}");

  private final String help;
  private final String data;

  EventType(String help, String data) {
    this.help = help;
    this.data = data;
  }

  public String help() {
    return help;
  }

  /** What the event carries. */
  public String data() {
    return data;
  }
}
