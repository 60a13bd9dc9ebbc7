---@meta
-- What the Lua Language Server needs to complete and check `gar.*`. docs/configuration.md says how.

gar = {}

---@alias gar.Action function

---@alias gar.Length number|string # Pixels, or a share of the work area such as "60%" or 0.6

---@class gar.Rect
---@field x? gar.Length
---@field y? gar.Length
---@field width? gar.Length
---@field height? gar.Length

---@class gar.Window
---@field id integer
---@field title string
---@field class string
---@field instance string
---@field role string
---@field type string
---@field pid? integer
---@field [string] any

---@class gar.RuleMatch
---@field class? string|string[]
---@field instance? string|string[]
---@field title? string|string[]
---@field role? string|string[]
---@field type? string|string[]

---@class gar.RuleGeometry
---@field geometry? gar.Rect
---@field position? gar.Rect
---@field size? gar.Rect
---@field border? integer

---@alias gar.Match gar.RuleMatch|string|fun(window: gar.Window): boolean
---@alias gar.Layout "next"|"prev"|"bsp"|"manual"|"master_stack"|"grid"|"monocle"|string

---A tile's number, false for an empty place, or a container.
---@alias gar.LayoutNode integer|false|gar.LayoutContainer

---@class gar.LayoutContainer
---@field kind "row"|"column"|"tabbed"|"stacked"
---@field children gar.LayoutNode[]
---@field weights? number[]

---@class gar.Timer
---@field cancel fun(self: gar.Timer)

---@class gar.InputDevice
---@field change "added"|"removed"|"enabled"|"disabled"
---@field id integer
---@field name string
---@field type "keyboard"|"pointer"

---Booleans, numbers, strings and tables, up to 1 MiB, that last through reloads, restarts and crashes.
---@type table
gar.state = {}

---@class gar.BarColors
---@field foreground? string
---@field background? string
---@field border? string
---@field underline? { width?: integer, color?: string }
---@field font? string
---@field padding? gar.Sides
---@field radius? integer
---@field markup? boolean

---@alias gar.Sides integer|{ top?: integer, right?: integer, bottom?: integer, left?: integer }

---@class gar.BarState : gar.BarColors
---@field below? number
---@field above? number

---@class gar.BarBlock : gar.BarModule
---@field text string|number
---@field figure? number

---@class gar.BarModule : gar.BarColors
---@field format? string
---@field interval? number # In seconds
---@field exec? string
---@field text? fun(): string|number|gar.BarBlock|(string|gar.BarBlock)[]|nil
---@field states? gar.BarState[]
---@field events? gar.Event[]
---@field on_click? gar.Action|string
---@field on_middle_click? gar.Action|string
---@field on_right_click? gar.Action|string
---@field on_scroll_up? gar.Action|string
---@field on_scroll_down? gar.Action|string
---@field [string] any

---@class gar.Bar
---@field position? "top"|"bottom"
---@field height? integer
---@field background? string
---@field foreground? string
---@field separator_color? string
---@field margin? gar.Sides
---@field padding? gar.Sides
---@field radius? integer
---@field spacing? integer
---@field fonts? string[]
---@field monitors? string[]
---@field status_command? string
---@field modules_left? string[]
---@field modules_center? string[]
---@field modules_right? string[]
---@field modules? table<string, gar.BarModule>

---Changes to the theme.
---@type { background?: string, foreground?: string, accent?: string, muted?: string, urgent?: string, font?: string, radius?: integer }?
gar.theme = {}

---The bar. Without it there is none.
---@type gar.Bar?
gar.bar = {}

---Set effects for the windows that match a condition in picom's syntax.
---@param rule { match: string, corner_radius?: integer, opacity?: number, shadow?: boolean, blur_background?: boolean }
function gar.picom_rule(rule) end

---The value of an X resource.
---@param name string
---@param fallback? string
---@return string
function gar.resource(name, fallback) end

---Run an i3 config; with no path, the one that i3 would find.
---@param path? string
function gar.load_i3(path) end

---Run i3's commands once for each window that comes to match i3's criteria.
---@param criteria string
---@param commands string
function gar.for_window(criteria, commands) end

---Run i3bar, or the block's i3bar_command, and give it the block when it asks.
---@param block table<string, any>
function gar.i3bar(block) end

---Run the default config here.
function gar.defaults() end

---Bind a key or a button, such as "mod+shift+q", or a sequence of keys.
---@param spec string|string[]
---@param action gar.Action
---@param options? { description?: string, release?: boolean, titlebar?: boolean, areas?: ("titlebar"|"border"|"inside")[], mode?: string, window?: gar.Match }
function gar.bind(spec, action, options) end

---Remove the bindings that begin with a key or a sequence.
---@param spec string|string[]
---@param options? { mode?: string, window?: gar.Match }
function gar.unbind(spec, options) end

---Say what is done to the windows that match.
---@param match gar.Match
---@param actions gar.RuleActions|fun(window: gar.Window): gar.RuleActions?
function gar.rule(match, actions) end

---Put a workspace on an output, or on the first of several that is there.
---@param workspace integer|string
---@param output string|string[]
function gar.assign_workspace(workspace, output) end

---Add a layout. Its function names each of the tiles 1 to count once, and may run no command.
---@param name string
---@param arrange fun(count: integer, area: gar.Rect, ratio: number, windows: { id: integer, class: string, instance: string }[]): gar.LayoutNode
function gar.add_layout(name, arrange) end

---Set a variable for the programs that gar starts, or with nil remove it.
---@param name string
---@param value? string|number
function gar.env(name, value) end

---Run an action at each event.
---@param event gar.Event
---@param handler fun(data: table)
---@overload fun(event: "input_device", handler: fun(device: gar.InputDevice))
function gar.on(event, handler) end

---Run an action once, later.
---@param milliseconds number
---@param action gar.Action
---@return gar.Timer
function gar.after(milliseconds, action) end

---Run an action again and again.
---@param milliseconds number
---@param action gar.Action
---@return gar.Timer
function gar.every(milliseconds, action) end

---Run a command without waiting for it, and then a function with what it printed.
---@param command string
---@param done fun(output: string, status: integer)
function gar.capture(command, done) end

---Let the user choose from a list, and then call a function with the choice, or with nil.
---@param items string[]
---@param done fun(choice: string?)
---@param options? { prompt: string? }
---@return gar.Action
function gar.pick(items, done, options) end

---Whether a program is on the PATH.
---@param name string
---@return boolean
function gar.has_program(name) end

-- begin generated stubs

---@alias gar.Setting
---| "theme" # Colours all that the config has not coloured itself; gar.theme changes parts of it
---| "wallpaper" # A PNG, JPEG or SVG file that fills each monitor, or none; a relative path counts from ~/.config/gar
---| "border_width" # The width of a window's border, in pixels
---| "border_color_focused" # The focused window's border
---| "border_color_unfocused" # Every other window's border
---| "border_color_urgent" # The border of a window that asks for attention
---| "border_color_inactive" # The border of each container's last used window, while that has no focus; follows border_color_unfocused until set
---| "indicator_color_focused" # The side of a focused window that is alone in its row or column, where the next window opens; none until set
---| "indicator_color_inactive" # The side of an inactive window that is alone in its row or column, where the next window opens; none until set
---| "indicator_color_urgent" # The side of an urgent window that is alone in its row or column, where the next window opens; none until set
---| "border_color_swap_target" # The outline that shows where a dragged tile will land
---| "gap_inner" # Pixels between two tiles
---| "gap_outer" # Pixels between the tiles and the edge of the work area
---| "gap_left" # The outer gap at the left; -1 follows gap_outer
---| "gap_right" # The outer gap at the right; -1 follows gap_outer
---| "gap_top" # The outer gap at the top; -1 follows gap_outer
---| "gap_bottom" # The outer gap at the bottom; -1 follows gap_outer
---| "smart_gaps" # Leave no gap around a lone tile
---| "smart_borders" # Give a lone tile no border
---| "hide_edge_borders" # The borders that tiles go without: those at the edge of a workspace that has no inner gap, or all of them where there is no outer gap beyond the inner one
---| "outer_gaps_when_alone" # Keep the outer gaps for a lone tile; several tiles have gap_inner at the edges
---| "scale_with_dpi" # Gaps and borders grow with Xft.dpi, from 120 dpi up
---| "hide_lone_tab" # A group with one tab has no strip, unless its window has a title bar
---| "undecorated_borderless" # A window that asks for no decoration gets no border either
---| "default_layout" # The layout that a workspace starts with
---| "layouts" # What layout next and layout prev step through; until set, the default layout, the built-in ones but manual and scrolling, and then the config's own
---| "default_column_width" # The share of the work area that a new column gets, in scrolling
---| "column_widths" # The shares that column_width steps through
---| "center_column" # When the focused column is centred; overflow does it if that column and the last one do not both fit
---| "scroll_duration" # The seconds in which columns glide to a new place; 0 lets them jump
---| "open_in_tabs" # A new window joins the focused group of tabs, and focus steps through tabs
---| "focus_wrap" # At the last monitor's edge, focus wraps around
---| "focus_wrap_within" # What focus_wrap keeps the focus in, in manual
---| "workspace_layout" # How an empty manual workspace begins; auto is a row, or on an upright monitor a column
---| "first_workspaces" # The names that dynamic_workspaces tries first, for a monitor that needs one
---| "escape_leaves_mode" # Escape leaves a mode that does not bind it
---| "float_max_width" # No float's client is wider; 0 sets no limit
---| "float_max_height" # No float's client is taller; 0 sets no limit
---| "float_min_width" # No float's client is narrower
---| "float_min_height" # No float's client is lower
---| "float_move_step" # The pixels by which move shifts a float
---| "floats_place_themselves" # A float opens where it has put itself even if it sets no hint, and a later position is that of its client, as in i3
---| "popup_during_fullscreen" # What a fullscreen window's new dialog does: show above it, wait behind it, or end the fullscreen
---| "close_spares_program" # If a window cannot be asked to close, close destroys that window and does not disconnect its program
---| "dialog_border_width" # The border of a window that floats by its own hints; until set, border_width
---| "dialog_titlebar" # Give such a window a title bar; until set, titlebar_enabled
---| "min_tile_size" # If a split would leave fewer pixels than this, the largest tile is split instead
---| "split_bias" # Multiplies a tile's height when its sides are compared; above 1, tiles stack sooner
---| "mod_key" # The key that "mod" stands for, in bindings and for dragging
---| "drag_modifier" # What is held to move and resize a window with the mouse
---| "drag_tiles" # How a tile can be carried to another place
---| "symbols_without_shift" # A bound symbol that needs Shift, such as plus, means its key without Shift, and a keycode of the keypad needs Num Lock off, as in i3
---| "workspaces" # The names of the workspaces that always exist
---| "dynamic_workspaces" # Make a workspace when its name is used, and drop it when it is empty and out of sight
---| "workspace_auto_back" # Going to the focused workspace goes back to the one before
---| "workspace_switch" # What going to a workspace on another monitor does
---| "monitor_order" # Outputs in the order in which they get workspaces; the rest follow, primary first. With as_listed among them, the others follow as the X server lists them
---| "bar_height" # Pixels kept free at the top of each monitor, for a bar that sets no strut
---| "compositor" # "none", "auto" for picom if it is installed, or a command; started unless one runs
---| "xdg_autostart" # Start the programs in ~/.config/autostart and /etc/xdg/autostart, once a login
---| "session_restore" # Whether a login starts the programs that were open at the last logout
---| "locker" # The command that locks the screen and ends when it is unlocked; auto is the first locker that is installed
---| "lock_before_suspend" # Have xss-lock run the locker before any suspend, and when the screen saver begins
---| "auto_outputs" # Turn on an output that is plugged in, and turn off one that is unplugged
---| "notifications" # Show the notifications of programs, unless another notification server runs or is installed
---| "follow_window_on_move" # Go along with a window that is moved to another workspace or monitor
---| "focus_follows_mouse" # Focus the window that the pointer moves into
---| "mouse_follows_focus" # Move the pointer to the window that takes the focus
---| "mouse_follows_monitor" # Move the pointer along when a key or command focuses another monitor
---| "focus_on_activation" # What an application gets when it asks for the focus; smart is focus if it is in sight, else urgent
---| "strict_activation" # focus_on_activation also holds for a request that names no source, and for a tile that raises itself
---| "fullscreen_exclusive" # A workspace has one fullscreen window at most, and unmaps the others. Going to one of those ends fullscreen, and a window that spans all monitors keeps you on its workspace
---| "selection_takes_keyboard" # While focus_parent has selected a container, no window gets the keys
---| "urgency_lingers" # How many seconds a window stays urgent when you come to its workspace, so that you see which one it was
---| "titlebar_enabled" # Give every window a title bar
---| "titlebar_height" # The height of a title bar or tab, in pixels at 96 dpi
---| "titlebar_font" # A font family, then optionally bold or italic, then a size in points
---| "titlebar_color_focused" # The focused window's title bar
---| "titlebar_color_unfocused" # Every other title bar
---| "titlebar_text_color" # The text in title bars
---| "titlebar_color_urgent" # The title bar of an urgent window; until set, a blend with border_color_urgent
---| "titlebar_color_inactive" # The shown tab of a group without the focus; until set, titlebar_color_unfocused
---| "titlebar_text_color_unfocused" # The text of titles without the focus; until set, titlebar_text_color dimmed
---| "titlebar_text_color_inactive" # The text on titlebar_color_inactive; until set, as in other titles without the focus
---| "titlebar_text_color_urgent" # The text of an urgent window's title; until set, titlebar_text_color
---| "titlebar_outline_focused" # A line around the focused window's title; none until set
---| "titlebar_outline_inactive" # A line around an inactive title; none until set
---| "titlebar_outline_unfocused" # A line around every other title; none until set
---| "titlebar_outline_urgent" # A line around an urgent window's title; none until set
---| "titlebar_color_focused_tab" # A tab whose container has the focused window; follows the focused title until set, or the inactive one if border_color_inactive is set
---| "titlebar_text_color_focused_tab" # The text of such a tab; follows likewise
---| "titlebar_outline_focused_tab" # A line around such a tab; follows likewise
---| "titlebar_over_border" # A title takes the place of the top border, and is as wide as the frame
---| "titlebar_icons" # Show each window's icon in its title bar or tab
---| "titlebar_buttons" # Give each title bar and tab a close button
---| "titlebar_align" # Where a title's text stands
---| "titlebar_marks" # Show a window's marks in its title, but for those that begin with _
---| "bar_hidden" # Hide gar's bar, as toggle_bar does
---| "bar_reveal" # When a hidden bar shows over the windows: while these modifiers are held, and in a mode or while a workspace is urgent
---| "switcher" # While the modifier of focus_recent is held, show the windows, and move the focus only at its release
---| "window_pictures" # Whether the switcher and the overview show pictures of the windows, or only their icons
---| "icon_theme" # Where the icons of programs come from; auto is the theme in GTK's settings.ini
---| "key_hints" # Half a second into a mode or a key sequence, list its keys
---| "background_color" # Shades the desktop if the login has no wallpaper; black leaves it alone
---| "border_gradient_enabled" # Draw borders as gradients
---| "border_gradient_start_focused" # Where the focused window's gradient begins
---| "border_gradient_end_focused" # Where it ends
---| "border_gradient_start_unfocused" # Where every other window's gradient begins
---| "border_gradient_end_unfocused" # Where it ends
---| "border_gradient_direction" # Which way the gradients run
---| "corner_radius" # The radius of windows' corners, through picom
---| "shadow_enabled" # Give windows shadows, through picom
---| "shadow_radius" # How far a shadow is blurred, in pixels
---| "shadow_opacity" # How dark a shadow is
---| "shadow_offset_x" # A shadow's shift to the right
---| "shadow_offset_y" # A shadow's shift downwards
---| "opacity_focused" # The focused window's opacity, through picom
---| "opacity_unfocused" # Every other window's opacity, through picom
---| "fade_enabled" # Fade windows in and out, through picom
---| "fade_delta" # Milliseconds between the steps of a fade
---| "blur_enabled" # Blur what shows through a window, through picom
---| "blur_method" # How picom blurs; dual_kawase needs OpenGL
---| "blur_strength" # How much picom blurs
---| "picom_shader" # The file of a GLSL shader for windows, with picom 10 or later
---| "animation_open" # How a window comes, with picom 12 or later
---| "animation_close" # How a window goes, with picom 12 or later
---| "animation_duration" # The seconds that an animation takes

---@alias gar.Event
---| "startup" # gar has started
---| "window_new" # A window opened
---| "window_close" # A window closed
---| "window_focus" # A window took the focus
---| "window_move" # A window went to another workspace, or to another place among the tiles and floats
---| "window_title" # A window's title changed
---| "window_urgent" # A window began or ceased to ask for attention
---| "window_state" # A window changed between floating, tiled, fullscreen, maximized and minimized
---| "workspace_focus" # Another workspace took the focus
---| "workspace_change" # A workspace is new or gone, or has another name, monitor or layout
---| "monitor_change" # A monitor came, went or changed
---| "input_device" # A keyboard or pointer was added, removed, enabled or disabled
---| "mode" # Another binding mode began
---| "reload" # The config was reloaded
---| "shutdown" # gar is about to exit or restart

---@class gar.RuleActions : gar.RuleGeometry
---@field workspace? integer|string # Open on this workspace
---@field monitor? string # Open on the workspace that this output shows
---@field floating? boolean # Float or tile, whatever the window's hints say
---@field fullscreen? boolean # Open fullscreen, or not
---@field sticky? boolean # Stay on every workspace of the monitor
---@field focus? boolean # Take the focus wherever it opens, or leave the focus alone
---@field border_width? integer # The border's width; also spelled border
---@field border_color? string # The border's colour, with the focus and without it
---@field titlebar? boolean # Have a title bar, or not
---@field swallow? boolean # For a terminal: give its tile to a window started from it
---@field scratchpad? string # Wait in this scratchpad; with focus = true, show at once
---@field above? boolean # As a float, keep above the others
---@field center? boolean # As a float, open in the middle of the monitor
---@field mark? string # Get this mark
---@field title_format? string # What its title shows, with %title, %class, %instance and %machine filled in
---@field icon? boolean # Show its icon in its title, or not
---@field icon_padding? integer # More pixels on each side of that icon
---@field span_monitors? boolean # When fullscreen, cover all monitors
---@field column_width? number # In scrolling, the share of the work area that its column gets
---@field restore? boolean # In a saved session, start its program again by its own command line; false leaves the window out

---Focus the window in a direction or the next monitor that way, or step through the workspace's windows.
---@param direction "left"|"right"|"up"|"down"|"next"|"prev" # Which way
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.focus(direction, window) end

---Go to a window, or select a container, wherever it is.
---@param id integer|gar.Window # The id of a window or a container
---@return gar.Action
function gar.focus_window(id) end

---Walk the windows by last use, until the modifier is released.
---@param direction? "next"|"prev" # Which way
---@return gar.Action
function gar.focus_recent(direction) end

---Go to the window that last asked for attention.
---@return gar.Action
function gar.focus_urgent() end

---Trade places with the window in a direction.
---@param direction "left"|"right"|"up"|"down" # Which way
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.swap(direction, window) end

---Trade places with a window or a container.
---@param id integer|gar.Window # The id of a window or a container
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.swap_with(id, window) end

---Go just after a window or a container.
---@param id integer|gar.Window # The id of a window or a container
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.move_to(id, window) end

---Move a window through the tree and on to the next monitor, or a float by 20 pixels.
---@param direction "left"|"right"|"up"|"down" # Which way
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.move(direction, window) end

---Wrap a window in a container that the next windows join.
---@param kind "row"|"column"|"toggle" # The new container
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.split(kind, window) end

---Change the container that holds a window.
---@param kind "row"|"column"|"tabbed"|"stacked"|"toggle" # How it shows its children
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.container_layout(kind, window) end

---Select the enclosing container, so that commands act on all of it.
---@return gar.Action
function gar.focus_parent() end

---Narrow the selection again.
---@return gar.Action
function gar.focus_child() end

---Turn the selected container, else the workspace, clockwise.
---@param degrees? integer # A multiple of 90
---@return gar.Action
function gar.rotate(degrees) end

---Mirror the rows or columns of the selected container, else of the workspace.
---@param kind "row"|"column" # Which containers to reverse
---@return gar.Action
function gar.flip(kind) end

---Grow (right, down) or shrink (left, up) a window.
---@param direction "left"|"right"|"up"|"down" # Which way
---@param amount? number # The share of the split's length, or of the monitor's for a float
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.resize(direction, amount, window) end

---Give a tile or a float a size, with its frame.
---@param width? number|string # The frame's width, in pixels or as a share of the work area such as "60%"
---@param height? number|string # The frame's height, likewise
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.resize_to(width, height, window) end

---Grow a tile or a float at one side, or along an axis.
---@param side "left"|"right"|"up"|"down"|"width"|"height" # The side that moves, or the axis
---@param by number|string # Pixels, or a share of the split or of a float's monitor such as "10%"; negative to shrink
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.resize_by(side, by, window) end

---Give a column of a scrolling workspace another width.
---@param width? number # A share of the work area; the next of column_widths if left out
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.column_width(width, window) end

---Centre a float, or the focused column until the focus moves.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.center(window) end

---Give the children of every container on the workspace equal shares.
---@return gar.Action
function gar.equalize() end

---Give every tile of the workspace the same area.
---@return gar.Action
function gar.balance() end

---Turn the split that holds a window.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_split(window) end

---Choose the side of a tile on which the next window opens.
---@param direction "left"|"right"|"up"|"down"|"cancel" # Which side
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.preselect(direction, window) end

---Choose how the workspace shows its tiles.
---@param name gar.Layout # next, prev, one from gar.add_layout, or a built-in layout
---@return gar.Action
function gar.layout(name) end

---Ask the config's own layouts for their trees again.
---@return gar.Action
function gar.refresh_layout() end

---Join the tile in a direction, as a tab.
---@param direction "left"|"right"|"up"|"down" # Which way
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.group(direction, window) end

---Take a tab out of its group.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.ungroup(window) end

---Focus the next or previous tab.
---@param direction? "next"|"prev" # Which way
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.tab(direction, window) end

---Show a group's titles in a row or in a stack.
---@param style "tabbed"|"stacked" # How the titles are shown
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.tab_style(style, window) end

---Take back the last change to the arrangement.
---@return gar.Action
function gar.undo() end

---Make the last undone change again.
---@return gar.Action
function gar.redo() end

---Go to a workspace.
---@param number integer|string # The workspace's number, from 1, or its name
---@param create? boolean # Whether to make the workspace if there is none; dynamic_workspaces if left out
---@return gar.Action
function gar.workspace(number, create) end

---Go to the next workspace that has windows.
---@return gar.Action
function gar.workspace_next() end

---Go to the previous workspace that has windows.
---@return gar.Action
function gar.workspace_prev() end

---Go back to the workspace before this one.
---@param scope? "all"|"monitor" # Which workspaces count
---@return gar.Action
function gar.workspace_back(scope) end

---Rename a workspace, until the workspaces setting changes.
---@param name string # The name
---@param number? integer|string # The workspace; the focused one if left out
---@return gar.Action
function gar.rename_workspace(name, number) end

---Move a window to a workspace.
---@param number integer|string # The workspace's number, from 1, or its name
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param create? boolean # Whether to make the workspace if there is none; dynamic_workspaces if left out
---@return gar.Action
function gar.move_to_workspace(number, window, create) end

---Go to a monitor.
---@param target string # next, prev, left, right, up, down or an output's name
---@return gar.Action
function gar.focus_monitor(target) end

---Move a window to a monitor.
---@param target string # next, prev, left, right, up, down or an output's name
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.move_to_monitor(target, window) end

---Take a workspace to a monitor.
---@param target string # next, prev, left, right, up, down or an output's name
---@param number? integer|string # The workspace; the focused one if left out
---@return gar.Action
function gar.move_workspace_to_monitor(target, number) end

---Float a tile, or tile a float.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_floating(window) end

---Float or tile a window or a container.
---@param on boolean # The state that it gets
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param place? "last"|"requested" # Whether a tile floats where it last did, which is the default, or at the size that it first requested
---@return gar.Action
function gar.set_floating(on, window, place) end

---Focus and raise the workspace's next float or minimized window.
---@return gar.Action
function gar.cycle_floating() end

---Move the focus between the tiles and the floats.
---@return gar.Action
function gar.toggle_layer() end

---Float a window at a place and size; what is left out stays.
---@param x? integer # The frame's distance from the monitor's left edge
---@param y? integer # The frame's distance from the monitor's top edge
---@param width? integer # The client's width
---@param height? integer # The client's height
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param absolute? boolean # Whether x and y count from the corner of the whole screen, and so may lead to another monitor
---@return gar.Action
function gar.float_geometry(x, y, width, height, window, absolute) end

---Let a window cover its monitor.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_fullscreen(window) end

---Begin or end fullscreen, for a window or a container.
---@param on boolean # The state that it gets
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param span_monitors? boolean # Whether it covers all monitors
---@return gar.Action
function gar.set_fullscreen(on, window, span_monitors) end

---Let a window cover its monitor, except for bars.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_maximize(window) end

---Keep a float above the other windows and the bars.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_above(window) end

---Hide a window until it is focused or unminimized.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.minimize(window) end

---Bring the workspace's last minimized window back to its place.
---@return gar.Action
function gar.unminimize() end

---Keep a window on every workspace of its monitor.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_sticky(window) end

---Make a window sticky, or not.
---@param on boolean # The state that it gets
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.set_sticky(on, window) end

---Change the look of one window.
---@param key "border_width"|"border_color"|"titlebar"|"title_format"|"icon"|"icon_padding" # What to change
---@param value? any # Its value, as in a rule; if left out, the rules and settings decide again
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.set_window(key, value, window) end

---Tell an application that it is fullscreen, and keep it in its tile.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.toggle_tile_fullscreen(window) end

---Hide a window or a container in a scratchpad.
---@param name? string # The scratchpad
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param width? number|string # The frame's width, in pixels or as a share of the work area such as "60%"
---@param height? number|string # The frame's height, likewise
---@return gar.Action
function gar.scratchpad_move(name, window, width, height) end

---Show a scratchpad's window here, or hide it again; with a workspace, show it there.
---@param name? string # The scratchpad
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@param workspace? integer|string # The workspace where the window appears; the focused one if left out
---@param create? boolean # Whether to make the workspace if there is none; dynamic_workspaces if left out
---@return gar.Action
function gar.scratchpad_toggle(name, window, workspace, create) end

---Give a window or a container a name to find it by.
---@param name string # The name
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.mark(name, window) end

---Remove a mark.
---@param name string # The name
---@return gar.Action
function gar.unmark(name) end

---Go to the window with a mark, or select the container.
---@param name string # The name
---@return gar.Action
function gar.focus_mark(name) end

---Change a setting, until the next reload or restart.
---@param key gar.Setting # The setting's name
---@param value any # Its new value
---@param workspace? integer|string # The one workspace that it holds for
---@return gar.Action
function gar.set(key, value, workspace) end

---Switch to the bindings of a mode, or back to "default".
---@param name string # The name
---@return gar.Action
function gar.mode(name) end

---Ask a window to close.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.close(window) end
gar.close_window = gar.close

---Disconnect a window's program.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return gar.Action
function gar.force_close(window) end
gar.force_close_window = gar.force_close

---Start a program.
---@param command string|string[] # A command line for sh -c; in Lua and JSON also a list of words, which no shell reads
---@param workspace? integer|string # The workspace where the window appears; the focused one if left out
---@return gar.Action
function gar.exec(command, workspace) end

---Start a program, unless it was started in this login or already runs.
---@param command string # A command line for sh -c
---@return gar.Action
function gar.exec_once(command) end

---Save the workspace's tiles under a name.
---@param name string # The name
---@return gar.Action
function gar.save_layout(name) end

---Put windows where a saved layout had them, now and as they open.
---@param name string # The name
---@return gar.Action
function gar.load_layout(name) end

---Add the empty places of one of i3's layout files to the workspace.
---@param file string # A file from i3-save-tree
---@return gar.Action
function gar.append_layout(file) end

---Show the bindings on the screen, or their next page.
---@return gar.Action
function gar.show_bindings() end

---Open the list of programs, windows and bindings, or close it.
---@return gar.Action
function gar.launcher() end

---Show every workspace with pictures of its windows, or stop showing them.
---@param on? boolean # Whether it is to show; the opposite of now if left out
---@return gar.Action
function gar.overview(on) end

---Show a notice.
---@param text string # What it says
---@param seconds? number # How long it stays
---@param id? string # It replaces the last notice with this id
---@param progress? integer # Draws a gauge that is so full
---@return gar.Action
function gar.notify(text, seconds, id, progress) end

---Work out a module of the bar now, or all of them.
---@param module? string # The module's name
---@return gar.Action
function gar.refresh_bar(module) end

---Take the next or the previous of the keyboard's layouts.
---@param direction? "next"|"prev" # Which way
---@return gar.Action
function gar.keyboard_layout(direction) end

---Hide gar's bar, or show it again.
---@return gar.Action
function gar.toggle_bar() end

---Run Lua in the live config, and reply with its value.
---@param code string # A Lua expression or chunk
---@return any
function gar.eval(code) end

---Run a line of i3's commands, and reply with i3's result for each.
---@param command string # As i3-msg takes it
---@return gar.Action
function gar.i3(command) end

---Load the config again; if that fails, nothing changes.
---@return gar.Action
function gar.reload() end

---Start the installed gar in place of this one, unseen, and reply once it listens.
---@return gar.Action
function gar.restart() end

---End gar, and leave every window on the screen.
---@return gar.Action
function gar.exit() end

---Ask whether to log out: Return or y agrees.
---@return gar.Action
function gar.exit_prompt() end

---Save the session, ask every window to close, and end gar once they have.
---@return gar.Action
function gar.logout() end

---Offer to lock, suspend, log out, restart or shut down.
---@param action? "lock"|"suspend"|"log_out"|"restart"|"shut_down" # What to do at once, without the menu
---@return gar.Action
function gar.power_menu(action) end

---Run the screen locker.
---@return gar.Action
function gar.lock() end

---Save which programs are open, and where their windows are.
---@return gar.Action
function gar.save_session() end

---Start the programs of the saved session, and put their windows where they were.
---@return gar.Action
function gar.restore_session() end

---Turn the connected outputs on and off, through xrandr.
---@param how? "extend"|"mirror"|"internal"|"external" # The arrangement; a list offers them if it is left out
---@return gar.Action
function gar.arrange_outputs(how) end

---Reply once the X server has applied all that came before.
---@return gar.Action
function gar.sync() end

---Follow events on this connection.
---@param events string|string[] # The events to follow
---@return gar.Action
function gar.subscribe(events) end

---A setting's value.
---@param key gar.Setting # The setting's name
---@param workspace? integer|string # The one workspace that it holds for
---@return any
function gar.get(key, workspace) end

---Every workspace, with its tiles and floats.
---@return any
function gar.get_tree() end

---Every workspace.
---@return any
function gar.get_workspaces() end

---The focused window, or null.
---@return any
function gar.get_focused() end

---Every window, oldest first.
---@return any
function gar.get_windows() end

---Every monitor.
---@return any
function gar.get_outputs() end
gar.get_monitors = gar.get_outputs

---Every binding.
---@return any
function gar.get_bindings() end

---Each of gar's bars that shows, with its items.
---@return any
function gar.get_bars() end

---The texts of the notices, key sheet and hints that show.
---@return any
function gar.get_notices() end

---What gar shows besides bars and titles, with its items and their places.
---@return any
function gar.get_surfaces() end

---The version of gar.
---@return any
function gar.get_version() end

---Requests and round trips to the X server so far, and the heap in use.
---@return any
function gar.get_stats() end

---Why a window floats or sits where it does: the rules and hints that counted.
---@param window? integer|gar.Window # The id of the window or container to act on; what has the focus if left out
---@return any
function gar.explain(window) end

-- end generated
