package gar.x11.protocol;

/** The first byte of each core event. */
public final class EventCode {
  public static final int ERROR = 0;
  public static final int KEY_PRESS = 2;
  public static final int KEY_RELEASE = 3;
  public static final int BUTTON_PRESS = 4;
  public static final int BUTTON_RELEASE = 5;
  public static final int MOTION_NOTIFY = 6;
  public static final int ENTER_NOTIFY = 7;
  public static final int FOCUS_IN = 9;
  public static final int FOCUS_OUT = 10;
  public static final int GRAPHICS_EXPOSURE = 13;
  public static final int NO_EXPOSURE = 14;
  public static final int CREATE_NOTIFY = 16;
  public static final int DESTROY_NOTIFY = 17;
  public static final int UNMAP_NOTIFY = 18;
  public static final int MAP_NOTIFY = 19;
  public static final int MAP_REQUEST = 20;
  public static final int REPARENT_NOTIFY = 21;
  public static final int CONFIGURE_NOTIFY = 22;
  public static final int CONFIGURE_REQUEST = 23;
  public static final int PROPERTY_NOTIFY = 28;
  public static final int SELECTION_CLEAR = 29;
  public static final int SELECTION_NOTIFY = 31;
  public static final int CLIENT_MESSAGE = 33;

  public static final int GENERIC = 35;

  private EventCode() {}
}
