package gar.api;

/** What {@code set_window} changes. Each option is also a rule action. */
public enum WindowOption {
  BORDER_WIDTH,
  BORDER_COLOR,
  TITLEBAR,
  TITLE_FORMAT,
  ICON,
  ICON_PADDING
}
