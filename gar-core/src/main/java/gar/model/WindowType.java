package gar.model;

/** What an application says that a window is for. */
public enum WindowType {
  NORMAL,
  DIALOG,
  SPLASH,
  UTILITY,
  TOOLBAR,
  TOOLTIP,
  MENU,
  DROPDOWN_MENU,
  POPUP_MENU,
  NOTIFICATION,
  DOCK,
  DESKTOP;

  /** Whether such a window only tells the user something, and so never has the focus. */
  public boolean isNeverFocused() {
    return this == TOOLTIP || this == NOTIFICATION;
  }
}
