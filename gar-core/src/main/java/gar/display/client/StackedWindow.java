package gar.display.client;

import gar.x11.protocol.Window;

/** A child of the root whose height gar decides: a frame, or a surface. */
public abstract sealed class StackedWindow permits Frame, SurfaceWindow {
  public final Window window;

  /** Its place in the stack as last sent, from the bottom; negative until it has one. */
  public int position = -1;

  StackedWindow(Window window) {
    this.window = window;
  }
}
