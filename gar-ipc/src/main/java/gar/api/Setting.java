package gar.api;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that {@code set} changes. */
public final class Setting<T> {

  private enum Group {
    GENERAL,
    GRADIENT,
    PICOM
  }

  public enum ThemeName {
    NONE,
    DARK,
    LIGHT,
    HIGH_CONTRAST
  }

  /** What {@code focus_wrap} keeps the focus in. */
  public enum WrapScope {
    SCREEN,
    WORKSPACE,
    CONTAINER
  }

  /** The borders that tiles go without. */
  public enum EdgeBorders {
    NONE,
    VERTICAL,
    HORIZONTAL,
    BOTH,
    NO_GAPS,
    LONE_NO_GAPS
  }

  /** What the dialog of a fullscreen window does. */
  public enum Popups {
    SMART,
    IGNORE,
    LEAVE_FULLSCREEN
  }

  /** How the mouse can carry a tile. */
  public enum TileDragging {
    BOTH,
    MODIFIER,
    TITLEBAR,
    OFF
  }

  /** When a strip shows its focused column in the middle. */
  public enum Centring {
    NEVER,
    ALWAYS,
    OVERFLOW
  }

  /** What a login does with the saved session. */
  public enum SessionRestore {
    NEVER,
    ASK,
    ALWAYS
  }

  /** How an empty manual workspace begins. */
  public enum FirstContainer {
    AUTO,
    ROW,
    COLUMN,
    TABBED,
    STACKED
  }

  /** What going to a workspace does when there are several monitors. */
  public enum WorkspaceSwitch {
    FOCUS_MONITOR,
    BRING,
    BRING_HIDDEN,
    PER_MONITOR
  }

  /** What an application gets when it asks for the focus. */
  public enum Activation {
    SMART,
    FOCUS,
    URGENT,
    NONE;

    public boolean mayFocus() {
      return this == SMART || this == FOCUS;
    }
  }

  /**
   * In {@code monitor_order}, this word puts the monitors that are not named in the server's order.
   */
  public static final String AS_LISTED = "as_listed";

  public static final Setting<ThemeName> THEME =
      choice(
          "theme",
          "Colours all that the config has not coloured itself; gar.theme changes parts of it",
          ThemeName.values());
  public static final Setting<String> WALLPAPER =
      new Setting<>(
          "wallpaper",
          ValueType.exactText(4096),
          "none",
          "A PNG, JPEG or SVG file that fills each monitor, or none; a relative path counts from ~/.config/gar");
  public static final Setting<Integer> BORDER_WIDTH =
      integer("border_width", 0, 100, 2, "The width of a window's border, in pixels");
  public static final Setting<Integer> BORDER_COLOR_FOCUSED =
      color("border_color_focused", 0x5294e2, "The focused window's border");
  public static final Setting<Integer> BORDER_COLOR_UNFOCUSED =
      color("border_color_unfocused", 0x2d2d2d, "Every other window's border");
  public static final Setting<Integer> BORDER_COLOR_URGENT =
      color("border_color_urgent", 0xff5555, "The border of a window that asks for attention");
  public static final Setting<Integer> BORDER_COLOR_INACTIVE =
      color(
          "border_color_inactive",
          0x2d2d2d,
          "The border of each container's last used window, while that has no focus; follows border_color_unfocused until set");
  public static final Setting<Integer> INDICATOR_COLOR_FOCUSED =
      color(
          "indicator_color_focused",
          0x2e9ef4,
          "The side of a focused window that is alone in its row or column, where the next window opens; none until set");
  public static final Setting<Integer> INDICATOR_COLOR_INACTIVE =
      color(
          "indicator_color_inactive",
          0x484e50,
          "The side of an inactive window that is alone in its row or column, where the next window opens; none until set");
  public static final Setting<Integer> INDICATOR_COLOR_URGENT =
      color(
          "indicator_color_urgent",
          0x900000,
          "The side of an urgent window that is alone in its row or column, where the next window opens; none until set");
  public static final Setting<Integer> BORDER_COLOR_SWAP_TARGET =
      color(
          "border_color_swap_target",
          0x00ff00,
          "The outline that shows where a dragged tile will land");
  public static final Setting<Integer> GAP_INNER =
      integer("gap_inner", 0, 1000, 0, "Pixels between two tiles");
  public static final Setting<Integer> GAP_OUTER =
      integer("gap_outer", 0, 1000, 0, "Pixels between the tiles and the edge of the work area");
  public static final Setting<Integer> GAP_LEFT = sideGap("left");
  public static final Setting<Integer> GAP_RIGHT = sideGap("right");
  public static final Setting<Integer> GAP_TOP = sideGap("top");
  public static final Setting<Integer> GAP_BOTTOM = sideGap("bottom");
  public static final Setting<Boolean> SMART_GAPS =
      flag("smart_gaps", "Leave no gap around a lone tile");
  public static final Setting<Boolean> SMART_BORDERS =
      flag("smart_borders", "Give a lone tile no border");
  public static final Setting<EdgeBorders> HIDE_EDGE_BORDERS =
      choice(
          "hide_edge_borders",
          "The borders that tiles go without: those at the edge of a workspace that has no inner gap, or all of them where there is no outer gap beyond the inner one",
          EdgeBorders.values());
  public static final Setting<Boolean> OUTER_GAPS_WHEN_ALONE =
      flag(
          "outer_gaps_when_alone",
          "Keep the outer gaps for a lone tile; several tiles have gap_inner at the edges");
  public static final Setting<Boolean> SCALE_WITH_DPI =
      flag("scale_with_dpi", "Gaps and borders grow with Xft.dpi, from 120 dpi up");
  public static final Setting<Boolean> HIDE_LONE_TAB =
      flag("hide_lone_tab", "A group with one tab has no strip, unless its window has a title bar");
  public static final Setting<Boolean> UNDECORATED_BORDERLESS =
      flag("undecorated_borderless", "A window that asks for no decoration gets no border either");
  public static final Setting<String> DEFAULT_LAYOUT =
      new Setting<>(
          "default_layout", ValueType.LAYOUT, "bsp", "The layout that a workspace starts with");
  public static final Setting<List<String>> LAYOUTS =
      new Setting<>(
          "layouts",
          new NameList(),
          List.of(),
          "What layout next and layout prev step through; until set, the default layout, the built-in ones but manual and scrolling, and then the config's own");
  public static final Setting<Double> DEFAULT_COLUMN_WIDTH =
      new Setting<>(
          "default_column_width",
          ColumnWidths.ONE,
          0.5,
          "The share of the work area that a new column gets, in scrolling");
  public static final Setting<List<Double>> COLUMN_WIDTHS =
      new Setting<>(
          "column_widths",
          new ColumnWidths(),
          List.of(1.0 / 3, 0.5, 2.0 / 3, 1.0),
          "The shares that column_width steps through");
  public static final Setting<Centring> CENTER_COLUMN =
      choice(
          "center_column",
          "When the focused column is centred; overflow does it if that column and the last one do not both fit",
          Centring.values());
  public static final Setting<Double> SCROLL_DURATION =
      new Setting<>(
          "scroll_duration",
          ValueType.number(0, 10),
          0.15,
          "The seconds in which columns glide to a new place; 0 lets them jump");
  public static final Setting<Boolean> OPEN_IN_TABS =
      flag(
          "open_in_tabs",
          "A new window joins the focused group of tabs, and focus steps through tabs");
  public static final Setting<Boolean> FOCUS_WRAP =
      flag("focus_wrap", "At the last monitor's edge, focus wraps around");
  public static final Setting<WrapScope> FOCUS_WRAP_WITHIN =
      choice(
          "focus_wrap_within", "What focus_wrap keeps the focus in, in manual", WrapScope.values());
  public static final Setting<FirstContainer> WORKSPACE_LAYOUT =
      choice(
          "workspace_layout",
          "How an empty manual workspace begins; auto is a row, or on an upright monitor a column",
          FirstContainer.values());
  public static final Setting<List<String>> FIRST_WORKSPACES =
      new Setting<>(
          "first_workspaces",
          new NameList(),
          List.of(),
          "The names that dynamic_workspaces tries first, for a monitor that needs one");
  public static final Setting<Boolean> ESCAPE_LEAVES_MODE =
      new Setting<>(
          "escape_leaves_mode",
          ValueType.BOOLEAN,
          true,
          "Escape leaves a mode that does not bind it");
  public static final Setting<Integer> FLOAT_MAX_WIDTH =
      integer("float_max_width", 0, 32_000, 0, "No float's client is wider; 0 sets no limit");
  public static final Setting<Integer> FLOAT_MAX_HEIGHT =
      integer("float_max_height", 0, 32_000, 0, "No float's client is taller; 0 sets no limit");
  public static final Setting<Integer> FLOAT_MIN_WIDTH =
      integer("float_min_width", 0, 32_000, 0, "No float's client is narrower");
  public static final Setting<Integer> FLOAT_MIN_HEIGHT =
      integer("float_min_height", 0, 32_000, 0, "No float's client is lower");
  public static final Setting<Integer> FLOAT_MOVE_STEP =
      integer("float_move_step", 1, 1000, 20, "The pixels by which move shifts a float");
  public static final Setting<Boolean> FLOATS_PLACE_THEMSELVES =
      flag(
          "floats_place_themselves",
          "A float opens where it has put itself even if it sets no hint, and a later position is that of its client, as in i3");
  public static final Setting<Popups> POPUP_DURING_FULLSCREEN =
      choice(
          "popup_during_fullscreen",
          "What a fullscreen window's new dialog does: show above it, wait behind it, or end the fullscreen",
          Popups.values());
  public static final Setting<Boolean> CLOSE_SPARES_PROGRAM =
      flag(
          "close_spares_program",
          "If a window cannot be asked to close, close destroys that window and does not disconnect its program");
  public static final Setting<Integer> DIALOG_BORDER_WIDTH =
      integer(
          "dialog_border_width",
          0,
          100,
          2,
          "The border of a window that floats by its own hints; until set, border_width");
  public static final Setting<Boolean> DIALOG_TITLEBAR =
      flag("dialog_titlebar", "Give such a window a title bar; until set, titlebar_enabled");
  public static final Setting<Integer> MIN_TILE_SIZE =
      integer(
          "min_tile_size",
          0,
          10_000,
          100,
          "If a split would leave fewer pixels than this, the largest tile is split instead");
  public static final Setting<Double> SPLIT_BIAS =
      new Setting<>(
          "split_bias",
          ValueType.number(0.1, 10),
          1.0,
          "Multiplies a tile's height when its sides are compared; above 1, tiles stack sooner");
  public static final Setting<String> MOD_KEY =
      new Setting<>(
          "mod_key",
          ValueType.oneOf(
              "super", "mod4", "alt", "mod1", "ctrl", "control", "shift", "win", "hyper", "altgr",
              "mod3", "mod5"),
          "super",
          "The key that \"mod\" stands for, in bindings and for dragging");
  public static final Setting<String> DRAG_MODIFIER =
      new Setting<>(
          "drag_modifier",
          new ModifiersType("none"),
          "mod",
          "What is held to move and resize a window with the mouse");
  public static final Setting<TileDragging> DRAG_TILES =
      choice("drag_tiles", "How a tile can be carried to another place", TileDragging.values());
  public static final Setting<Boolean> SYMBOLS_WITHOUT_SHIFT =
      flag(
          "symbols_without_shift",
          "A bound symbol that needs Shift, such as plus, means its key without Shift, and a keycode of the keypad needs Num Lock off, as in i3");
  public static final Setting<List<String>> WORKSPACES =
      new Setting<>(
          "workspaces",
          new NameList(),
          List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "10"),
          "The names of the workspaces that always exist");
  public static final Setting<Boolean> DYNAMIC_WORKSPACES =
      flag(
          "dynamic_workspaces",
          "Make a workspace when its name is used, and drop it when it is empty and out of sight");
  public static final Setting<Boolean> WORKSPACE_AUTO_BACK =
      flag("workspace_auto_back", "Going to the focused workspace goes back to the one before");
  public static final Setting<WorkspaceSwitch> WORKSPACE_SWITCH =
      new Setting<>(
          "workspace_switch",
          ValueType.oneOf(WorkspaceSwitch.values()),
          WorkspaceSwitch.FOCUS_MONITOR,
          "What going to a workspace on another monitor does");
  public static final Setting<List<String>> MONITOR_ORDER =
      new Setting<>(
          "monitor_order",
          new NameList(),
          List.of(),
          "Outputs in the order in which they get workspaces; the rest follow, primary first. With "
              + AS_LISTED
              + " among them, the others follow as the X server lists them");
  public static final Setting<Integer> RESERVED_TOP =
      integer(
          "bar_height",
          0,
          1000,
          0,
          "Pixels kept free at the top of each monitor, for a bar that sets no strut");
  public static final Setting<String> COMPOSITOR =
      new Setting<>(
          "compositor",
          ValueType.text(4096),
          "none",
          "\"none\", \"auto\" for picom if it is installed, or a command; started unless one runs");
  public static final Setting<Boolean> XDG_AUTOSTART =
      flag(
          "xdg_autostart",
          "Start the programs in ~/.config/autostart and /etc/xdg/autostart, once a login");
  public static final Setting<SessionRestore> SESSION_RESTORE =
      choice(
          "session_restore",
          "Whether a login starts the programs that were open at the last logout",
          SessionRestore.values());
  public static final Setting<String> LOCKER =
      new Setting<>(
          "locker",
          ValueType.text(4096),
          "auto",
          "The command that locks the screen and ends when it is unlocked; auto is the first locker that is installed");
  public static final Setting<Boolean> LOCK_BEFORE_SUSPEND =
      flag(
          "lock_before_suspend",
          "Have xss-lock run the locker before any suspend, and when the screen saver begins");
  public static final Setting<Boolean> AUTO_OUTPUTS =
      flag(
          "auto_outputs",
          "Turn on an output that is plugged in, and turn off one that is unplugged");
  public static final Setting<Boolean> NOTIFICATIONS =
      flag(
          "notifications",
          "Show the notifications of programs, unless another notification server runs or is installed");
  public static final Setting<Boolean> FOLLOW_WINDOW_ON_MOVE =
      flag(
          "follow_window_on_move",
          "Go along with a window that is moved to another workspace or monitor");
  public static final Setting<Boolean> FOCUS_FOLLOWS_MOUSE =
      flag("focus_follows_mouse", "Focus the window that the pointer moves into");
  public static final Setting<Boolean> MOUSE_FOLLOWS_FOCUS =
      flag("mouse_follows_focus", "Move the pointer to the window that takes the focus");
  public static final Setting<Boolean> MOUSE_FOLLOWS_MONITOR =
      flag(
          "mouse_follows_monitor",
          "Move the pointer along when a key or command focuses another monitor");
  public static final Setting<Activation> FOCUS_ON_ACTIVATION =
      new Setting<>(
          "focus_on_activation",
          ValueType.oneOf(Activation.values()),
          Activation.SMART,
          "What an application gets when it asks for the focus; smart is focus if it is in sight, else urgent");
  public static final Setting<Boolean> STRICT_ACTIVATION =
      flag(
          "strict_activation",
          "focus_on_activation also holds for a request that names no source, and for a tile that raises itself");
  public static final Setting<Boolean> FULLSCREEN_EXCLUSIVE =
      flag(
          "fullscreen_exclusive",
          "A workspace has one fullscreen window at most, and unmaps the others. Going to one of those ends fullscreen, and a window that spans all monitors keeps you on its workspace");
  public static final Setting<Boolean> SELECTION_TAKES_KEYBOARD =
      flag(
          "selection_takes_keyboard",
          "While focus_parent has selected a container, no window gets the keys");
  public static final Setting<Double> URGENCY_LINGERS =
      new Setting<>(
          "urgency_lingers",
          ValueType.number(0, 60),
          0.0,
          "How many seconds a window stays urgent when you come to its workspace, so that you see which one it was");
  public static final Setting<Boolean> TITLEBAR_ENABLED =
      flag("titlebar_enabled", "Give every window a title bar");
  public static final Setting<Integer> TITLEBAR_HEIGHT =
      integer(
          "titlebar_height", 1, 200, 20, "The height of a title bar or tab, in pixels at 96 dpi");
  public static final Setting<String> TITLEBAR_FONT =
      new Setting<>(
          "titlebar_font",
          ValueType.text(200),
          "sans-serif 10",
          "A font family, then optionally bold or italic, then a size in points");
  public static final Setting<Integer> TITLEBAR_COLOR_FOCUSED =
      color("titlebar_color_focused", 0x3d3d3d, "The focused window's title bar");
  public static final Setting<Integer> TITLEBAR_COLOR_UNFOCUSED =
      color("titlebar_color_unfocused", 0x2d2d2d, "Every other title bar");
  public static final Setting<Integer> TITLEBAR_TEXT_COLOR =
      color("titlebar_text_color", 0xffffff, "The text in title bars");
  public static final Setting<Integer> TITLEBAR_COLOR_URGENT =
      color(
          "titlebar_color_urgent",
          0xab4545,
          "The title bar of an urgent window; until set, a blend with border_color_urgent");
  public static final Setting<Integer> TITLEBAR_COLOR_INACTIVE =
      color(
          "titlebar_color_inactive",
          0x2d2d2d,
          "The shown tab of a group without the focus; until set, titlebar_color_unfocused");
  public static final Setting<Integer> TITLEBAR_TEXT_COLOR_UNFOCUSED =
      color(
          "titlebar_text_color_unfocused",
          0xb6b6b6,
          "The text of titles without the focus; until set, titlebar_text_color dimmed");
  public static final Setting<Integer> TITLEBAR_TEXT_COLOR_INACTIVE =
      color(
          "titlebar_text_color_inactive",
          0xb6b6b6,
          "The text on titlebar_color_inactive; until set, as in other titles without the focus");
  public static final Setting<Integer> TITLEBAR_TEXT_COLOR_URGENT =
      color(
          "titlebar_text_color_urgent",
          0xffffff,
          "The text of an urgent window's title; until set, titlebar_text_color");
  public static final Setting<Integer> TITLEBAR_OUTLINE_FOCUSED =
      color(
          "titlebar_outline_focused",
          0x4c7899,
          "A line around the focused window's title; none until set");
  public static final Setting<Integer> TITLEBAR_OUTLINE_INACTIVE =
      color(
          "titlebar_outline_inactive", 0x333333, "A line around an inactive title; none until set");
  public static final Setting<Integer> TITLEBAR_OUTLINE_UNFOCUSED =
      color(
          "titlebar_outline_unfocused",
          0x333333,
          "A line around every other title; none until set");
  public static final Setting<Integer> TITLEBAR_OUTLINE_URGENT =
      color(
          "titlebar_outline_urgent",
          0x2f343a,
          "A line around an urgent window's title; none until set");
  public static final Setting<Integer> TITLEBAR_COLOR_FOCUSED_TAB =
      color(
          "titlebar_color_focused_tab",
          0x3d3d3d,
          "A tab whose container has the focused window; follows the focused title until set, or the inactive one if border_color_inactive is set");
  public static final Setting<Integer> TITLEBAR_TEXT_COLOR_FOCUSED_TAB =
      color(
          "titlebar_text_color_focused_tab", 0xffffff, "The text of such a tab; follows likewise");
  public static final Setting<Integer> TITLEBAR_OUTLINE_FOCUSED_TAB =
      color("titlebar_outline_focused_tab", 0x4c7899, "A line around such a tab; follows likewise");
  public static final Setting<Boolean> TITLEBAR_OVER_BORDER =
      flag(
          "titlebar_over_border",
          "A title takes the place of the top border, and is as wide as the frame");
  public static final Setting<Boolean> TITLEBAR_ICONS =
      flag("titlebar_icons", "Show each window's icon in its title bar or tab");
  public static final Setting<Boolean> TITLEBAR_BUTTONS =
      flag("titlebar_buttons", "Give each title bar and tab a close button");
  public static final Setting<String> TITLEBAR_ALIGN =
      choice("titlebar_align", "Where a title's text stands", "left", "center", "right");
  public static final Setting<Boolean> TITLEBAR_MARKS =
      flag("titlebar_marks", "Show a window's marks in its title, but for those that begin with _");
  public static final Setting<Boolean> BAR_HIDDEN =
      flag("bar_hidden", "Hide gar's bar, as toggle_bar does");
  public static final Setting<String> BAR_REVEAL =
      new Setting<>(
          "bar_reveal",
          new ModifiersType("never", "always"),
          "never",
          "When a hidden bar shows over the windows: while these modifiers are held, and in a mode or while a workspace is urgent");
  public static final Setting<Boolean> SWITCHER =
      new Setting<>(
          "switcher",
          ValueType.BOOLEAN,
          false,
          "While the modifier of focus_recent is held, show the windows, and move the focus only at its release");
  public static final Setting<Boolean> WINDOW_PICTURES =
      new Setting<>(
          "window_pictures",
          ValueType.BOOLEAN,
          true,
          "Whether the switcher and the overview show pictures of the windows, or only their icons");
  public static final Setting<String> ICON_THEME =
      new Setting<>(
          "icon_theme",
          ValueType.text(200),
          "auto",
          "Where the icons of programs come from; auto is the theme in GTK's settings.ini");
  public static final Setting<Boolean> KEY_HINTS =
      new Setting<>(
          "key_hints",
          ValueType.BOOLEAN,
          true,
          "Half a second into a mode or a key sequence, list its keys");
  public static final Setting<Integer> BACKGROUND_COLOR =
      color(
          "background_color",
          0,
          "Shades the desktop if the login has no wallpaper; black leaves it alone");

  public static final Setting<Boolean> BORDER_GRADIENT_ENABLED =
      flag("border_gradient_enabled", "Draw borders as gradients").in(Group.GRADIENT);
  public static final Setting<Integer> BORDER_GRADIENT_START_FOCUSED =
      color("border_gradient_start_focused", 0x5294e2, "Where the focused window's gradient begins")
          .in(Group.GRADIENT);
  public static final Setting<Integer> BORDER_GRADIENT_END_FOCUSED =
      color("border_gradient_end_focused", 0x1a5fb4, "Where it ends").in(Group.GRADIENT);
  public static final Setting<Integer> BORDER_GRADIENT_START_UNFOCUSED =
      color(
              "border_gradient_start_unfocused",
              0x3d3d3d,
              "Where every other window's gradient begins")
          .in(Group.GRADIENT);
  public static final Setting<Integer> BORDER_GRADIENT_END_UNFOCUSED =
      color("border_gradient_end_unfocused", 0x1d1d1d, "Where it ends").in(Group.GRADIENT);
  public static final Setting<String> BORDER_GRADIENT_DIRECTION =
      choice(
              "border_gradient_direction",
              "Which way the gradients run",
              "vertical",
              "horizontal",
              "diagonal")
          .in(Group.GRADIENT);

  public static final Setting<Integer> CORNER_RADIUS =
      integer("corner_radius", 0, 1000, 0, "The radius of windows' corners, through picom")
          .in(Group.PICOM);
  public static final Setting<Boolean> SHADOW_ENABLED =
      flag("shadow_enabled", "Give windows shadows, through picom").in(Group.PICOM);
  public static final Setting<Integer> SHADOW_RADIUS =
      integer("shadow_radius", 0, 200, 12, "How far a shadow is blurred, in pixels")
          .in(Group.PICOM);
  public static final Setting<Double> SHADOW_OPACITY =
      share("shadow_opacity", 0.75, "How dark a shadow is").in(Group.PICOM);
  public static final Setting<Integer> SHADOW_OFFSET_X =
      integer("shadow_offset_x", -200, 200, -7, "A shadow's shift to the right").in(Group.PICOM);
  public static final Setting<Integer> SHADOW_OFFSET_Y =
      integer("shadow_offset_y", -200, 200, -7, "A shadow's shift downwards").in(Group.PICOM);
  public static final Setting<Double> OPACITY_FOCUSED =
      share("opacity_focused", 1, "The focused window's opacity, through picom").in(Group.PICOM);
  public static final Setting<Double> OPACITY_UNFOCUSED =
      share("opacity_unfocused", 1, "Every other window's opacity, through picom").in(Group.PICOM);
  public static final Setting<Boolean> FADE_ENABLED =
      flag("fade_enabled", "Fade windows in and out, through picom").in(Group.PICOM);
  public static final Setting<Integer> FADE_DELTA =
      integer("fade_delta", 1, 1000, 10, "Milliseconds between the steps of a fade")
          .in(Group.PICOM);
  public static final Setting<Boolean> BLUR_ENABLED =
      flag("blur_enabled", "Blur what shows through a window, through picom").in(Group.PICOM);
  public static final Setting<String> BLUR_METHOD =
      choice(
              "blur_method",
              "How picom blurs; dual_kawase needs OpenGL",
              "dual_kawase",
              "gaussian",
              "box")
          .in(Group.PICOM);
  public static final Setting<Integer> BLUR_STRENGTH =
      integer("blur_strength", 1, 20, 5, "How much picom blurs").in(Group.PICOM);
  public static final Setting<String> PICOM_SHADER =
      new Setting<>(
              "picom_shader",
              ValueType.text(4096),
              "none",
              "The file of a GLSL shader for windows, with picom 10 or later")
          .in(Group.PICOM);
  public static final Setting<String> ANIMATION_OPEN =
      choice(
              "animation_open",
              "How a window comes, with picom 12 or later",
              "none",
              "appear",
              "slide-in",
              "fly-in")
          .in(Group.PICOM);
  public static final Setting<String> ANIMATION_CLOSE =
      choice(
              "animation_close",
              "How a window goes, with picom 12 or later",
              "none",
              "disappear",
              "slide-out",
              "fly-out")
          .in(Group.PICOM);
  public static final Setting<Double> ANIMATION_DURATION =
      new Setting<>(
              "animation_duration",
              ValueType.number(0.01, 10),
              0.2,
              "The seconds that an animation takes")
          .in(Group.PICOM);

  public static final List<Setting<?>> ALL = declared();

  /** The settings that go into picom's config. */
  public static final List<Setting<?>> OF_PICOM =
      ALL.stream().filter(each -> each.group == Group.PICOM).toList();

  /** The settings that one workspace may have its own value of. */
  public static final List<Setting<?>> PER_WORKSPACE =
      List.of(
          DEFAULT_LAYOUT,
          DEFAULT_COLUMN_WIDTH,
          GAP_INNER,
          GAP_OUTER,
          GAP_LEFT,
          GAP_RIGHT,
          GAP_TOP,
          GAP_BOTTOM,
          SMART_GAPS,
          SMART_BORDERS);

  /** In the order of {@link Direction}. */
  public static final List<Setting<Integer>> SIDE_GAPS =
      List.of(GAP_LEFT, GAP_RIGHT, GAP_TOP, GAP_BOTTOM);

  private final String name;
  private final ValueType<T> type;
  private final T defaultValue;
  private final String help;
  private final Group group;

  private Setting(String name, ValueType<T> type, T defaultValue, String help) {
    this(name, type, defaultValue, help, Group.GENERAL);
  }

  private Setting(String name, ValueType<T> type, T defaultValue, String help, Group group) {
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.help = help;
    this.group = group;
  }

  public static Optional<Setting<?>> find(String name) {
    for (Setting<?> setting : ALL) {
      if (setting.name.equals(name)) {
        return Optional.of(setting);
      }
    }
    return Optional.empty();
  }

  /** The setting with a name, or a {@link CommandException}. */
  public static Setting<?> named(String name) {
    return find(name).orElseThrow(() -> CommandException.unknown("setting", name, names()));
  }

  public static List<String> names() {
    return ALL.stream().map(Setting::name).toList();
  }

  public String name() {
    return name;
  }

  public ValueType<T> type() {
    return type;
  }

  /** The value when no config sets it. */
  public T defaultValue() {
    return defaultValue;
  }

  public String help() {
    return help;
  }

  /** Checks a plain value, and throws a {@link CommandException} if this setting cannot have it. */
  public T parse(@Nullable Object value) {
    return type.parse(name, value);
  }

  /**
   * Says whether the setting is for an effect, so that a wrong value is only a warning in a config.
   */
  public boolean isEffect() {
    return group != Group.GENERAL;
  }

  private Setting<T> in(Group other) {
    return new Setting<>(name, type, defaultValue, help, other);
  }

  /** Lists the constants above in their order, so that no setting has to be named twice. */
  private static List<Setting<?>> declared() {
    List<Setting<?>> all = new ArrayList<>();
    try {
      for (Field field : Setting.class.getFields()) {
        if (field.getType() == Setting.class) {
          all.add((Setting<?>) field.get(null));
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a public field is not accessible", e);
    }
    return List.copyOf(all);
  }

  /** The first constant is the default. */
  private static <E extends Enum<E>> Setting<E> choice(String name, String help, E[] constants) {
    return new Setting<>(name, ValueType.oneOf(constants), constants[0], help);
  }

  private static Setting<Boolean> flag(String name, String help) {
    return new Setting<>(name, ValueType.BOOLEAN, false, help);
  }

  private static Setting<Integer> color(String name, int rgb, String help) {
    return new Setting<>(name, ColorType.COLOR, rgb, help);
  }

  private static Setting<Integer> integer(
      String name, int least, int most, int value, String help) {
    return new Setting<>(name, ValueType.integer(least, most), value, help);
  }

  private static Setting<Double> share(String name, double value, String help) {
    return new Setting<>(name, ValueType.number(0, 1), value, help);
  }

  /** The first word is the default. */
  private static Setting<String> choice(String name, String help, String... words) {
    return new Setting<>(name, ValueType.oneOf(words), words[0], help);
  }

  private static Setting<Integer> sideGap(String side) {
    return integer(
        "gap_" + side, -1, 1000, -1, "The outer gap at the " + side + "; -1 follows gap_outer");
  }
}
