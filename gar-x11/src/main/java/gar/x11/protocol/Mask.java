package gar.x11.protocol;

/** The bit masks of the core protocol. */
public final class Mask {
  private Mask() {}

  /** The {@link Values} of a window's attributes. */
  public static final class Attribute {
    public static final int BACK_PIXMAP = 1;
    public static final int BACK_PIXEL = 1 << 1;
    public static final int BORDER_PIXMAP = 1 << 2;
    public static final int BORDER_PIXEL = 1 << 3;
    public static final int OVERRIDE_REDIRECT = 1 << 9;
    public static final int EVENT_MASK = 1 << 11;
    public static final int COLORMAP = 1 << 13;
    public static final int CURSOR = 1 << 14;

    private Attribute() {}
  }

  /** The {@link Values} of a window's place. */
  public static final class Configure {
    public static final int X = 1;
    public static final int Y = 1 << 1;
    public static final int WIDTH = 1 << 2;
    public static final int HEIGHT = 1 << 3;
    public static final int BORDER_WIDTH = 1 << 4;
    public static final int SIBLING = 1 << 5;
    public static final int STACK_MODE = 1 << 6;

    private Configure() {}
  }

  /** The {@link Values} of a graphics context. */
  public static final class Pen {
    public static final int FOREGROUND = 1 << 2;
    public static final int INCLUDE_INFERIORS = 1 << 15;
    public static final int GRAPHICS_EXPOSURES = 1 << 16;

    private Pen() {}
  }

  /** The kinds of event that a client may select. */
  public static final class EventMask {
    public static final int KEY_PRESS = 1;
    public static final int KEY_RELEASE = 1 << 1;
    public static final int BUTTON_PRESS = 1 << 2;
    public static final int BUTTON_RELEASE = 1 << 3;
    public static final int ENTER_WINDOW = 1 << 4;
    public static final int POINTER_MOTION = 1 << 6;
    public static final int VISIBILITY_CHANGE = 1 << 16;
    public static final int STRUCTURE_NOTIFY = 1 << 17;
    public static final int SUBSTRUCTURE_NOTIFY = 1 << 19;
    public static final int SUBSTRUCTURE_REDIRECT = 1 << 20;
    public static final int FOCUS_CHANGE = 1 << 21;
    public static final int PROPERTY_CHANGE = 1 << 22;

    private EventMask() {}
  }

  /** Modifier keys. */
  public static final class ModMask {
    public static final int SHIFT = 1;
    public static final int LOCK = 1 << 1;
    public static final int CONTROL = 1 << 2;
    public static final int MOD_1 = 1 << 3;
    public static final int MOD_2 = 1 << 4;
    public static final int MOD_3 = 1 << 5;
    public static final int MOD_4 = 1 << 6;
    public static final int MOD_5 = 1 << 7;
    public static final int ANY = 1 << 15;

    private ModMask() {}
  }
}
