package gar.display.menu;

/** The numbers that X gives the pointer's buttons. */
final class Buttons {
  static final int LEFT = 1;
  static final int MIDDLE = 2;
  static final int RIGHT = 3;
  static final int WHEEL_UP = 4;
  static final int WHEEL_DOWN = 5;

  private Buttons() {}
}
