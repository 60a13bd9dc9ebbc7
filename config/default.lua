-- gar's default config. To change it, begin ~/.config/gar/init.lua with gar.defaults(), and add
-- what you want otherwise. `gar --check` finds mistakes, and mod+shift+r reloads.
-- gar-lua(5) lists all that you can use.

-- The look. The theme colours all that is not given a colour of its own.
gar.set("theme", "dark") -- or "light", "high_contrast" or "none"
gar.theme = gar.theme or {} -- such as { accent = "#cba6f7" }; or background, foreground, muted, urgent, font, radius
gar.set("wallpaper", "none") -- or a PNG, JPEG or SVG file
gar.set("icon_theme", "auto") -- GTK's, or a name such as "Papirus"

gar.bar = {
  position = "top",
  height = 28,
  fonts = { "sans-serif 10" },
  modules_left = { "workspaces", "mode", "layout" },
  modules_center = { "window_title" },
  modules_right = { "tray", "battery", "datetime" },
  modules = {
    window_title = { empty_text = "{mod}+Enter opens a terminal  ·  {mod}+F1 shows the keys" },
    battery = { states = { { below = 15, foreground = "urgent" } }, warn_below = 15 },
    datetime = { format = "%a %-d %b  %H:%M" },
  },
}
-- These colours come from the theme, but a config may still read them here.
setmetatable(gar.bar, { __index = { background = "#1b1f27", foreground = "#d8dee9" } })
gar.set("bar_hidden", false)
gar.set("bar_reveal", "never") -- or "mod", to show the hidden bar while that is held
gar.set("key_hints", true) -- in a mode or a key sequence, list its keys
gar.set("escape_leaves_mode", true)

-- Borders. To give them colours of their own, set border_color_focused and the like. A colour is
-- "#rgb", "#rrggbb", "rgb(82, 148, 226)" or an X name such as "steel blue".
gar.set("border_width", 2)
gar.set("smart_borders", false) -- true gives a lone tile none
gar.set("hide_edge_borders", "none") -- or "vertical", "horizontal" or "both", if there are no gaps

-- Gaps, in pixels.
gar.set("gap_inner", 8) -- between two tiles
gar.set("gap_outer", 8) -- between the tiles and the edge of the screen or a bar
gar.set("smart_gaps", false) -- true leaves none around a lone tile
gar.set("outer_gaps_when_alone", false) -- true keeps gap_outer for a lone tile only
gar.set("scale_with_dpi", true) -- gaps and borders grow with Xft.dpi

-- A new window halves the focused tile across its longer side.
gar.set("min_tile_size", 100) -- if a half would be smaller, the largest tile is split instead
gar.set("split_bias", 1.0) -- multiplies the height; above 1, tiles stack sooner
gar.set("default_layout", "bsp") -- "manual" places windows as i3 does, and "scrolling" as niri does
gar.set("layouts", {}) -- what mod+w steps through; if empty, all but those two
gar.set("open_in_tabs", true) -- in a group of tabs, a new window is another tab
gar.set("workspace_layout", "auto") -- how a manual workspace begins: "row", "tabbed" and so on
gar.set("float_max_width", 0) -- 0 sets no limit
gar.set("float_max_height", 0)
gar.set("float_min_width", 0)
gar.set("float_min_height", 0)
gar.set("float_move_step", 20)
gar.set("floats_place_themselves", false) -- true believes a position that comes with no hint
gar.set("popup_during_fullscreen", "smart") -- or "ignore", or "leave_fullscreen"
gar.set("close_spares_program", false) -- true keeps its other windows, if one cannot be asked

-- The scrolling layout. A width is a share of the work area.
gar.set("default_column_width", 0.5)
gar.set("column_widths", { 1 / 3, 1 / 2, 2 / 3, 1 }) -- what mod+c steps through
gar.set("center_column", "never") -- or "always", or "overflow"
gar.set("scroll_duration", 0.15) -- seconds; 0 jumps

-- The key that "mod" stands for, in bindings and for dragging: "super", "alt", "ctrl" and so on.
gar.set("mod_key", "super")
gar.set("drag_modifier", "mod") -- or "mod+shift", or "none"
gar.set("drag_tiles", "both") -- or only by "modifier", only by "titlebar", or "off"
gar.set("symbols_without_shift", false) -- true binds "plus" to the bare = key, as i3 does

-- Workspaces are shared evenly among the monitors: the primary one first, then left to right.
gar.set("workspaces", { "1", "2", "3", "4", "5", "6", "7", "8", "9", "10" })
gar.set("dynamic_workspaces", false) -- true makes one for any name, until it is left empty
gar.set("first_workspaces", {}) -- the names that it then tries before "1", "2" and so on
gar.set("workspace_auto_back", false) -- true makes the focused workspace's key go back
gar.set("monitor_order", {}) -- outputs in another order, such as { "DP-1", "eDP-1" }
-- Going to a workspace on another monitor: "focus_monitor" goes there, "bring" fetches it,
-- "bring_hidden" fetches it unless it is showing, "per_monitor" counts within this monitor's own.
gar.set("workspace_switch", "focus_monitor")

-- Focus.
gar.set("follow_window_on_move", false) -- go along with a window that you move away
gar.set("switcher", true) -- alt+Tab shows the windows while alt is held
gar.set("window_pictures", true) -- false shows only icons there and in the overview
gar.set("focus_wrap", false) -- at the edge of the screen, go on from the other side
gar.set("focus_wrap_within", "screen") -- or, in manual, "workspace" or "container"
gar.set("focus_follows_mouse", false)
gar.set("mouse_follows_focus", false)
gar.set("mouse_follows_monitor", true) -- rofi and dmenu open where the pointer is
-- An application that asks for the focus gets it if it is in sight, and else turns urgent ("smart").
-- The other answers are "focus", "urgent" and "none".
gar.set("focus_on_activation", "smart")
gar.set("strict_activation", false) -- true treats wmctrl like an application
gar.set("fullscreen_exclusive", false) -- true keeps one fullscreen window a workspace, as i3 does
gar.set("selection_takes_keyboard", false)
gar.set("urgency_lingers", 0) -- seconds

-- Title bars. Groups of tabs always have them. The height and the font grow with Xft.dpi.
gar.set("titlebar_enabled", false)
gar.set("titlebar_height", 20)
gar.set("titlebar_over_border", false) -- true puts the title in place of the top border
gar.set("hide_lone_tab", false)
gar.set("undecorated_borderless", false) -- true gives no border to a window that draws its own title
gar.set("titlebar_icons", true)
gar.set("titlebar_buttons", true)
gar.set("titlebar_align", "left")
gar.set("titlebar_marks", false)

-- Other programs.
gar.set("bar_height", 0) -- pixels kept free at the top, for a bar that reserves none itself
gar.set("compositor", "auto") -- "auto" starts picom if it is installed; or "none", or a command
-- Round corners, shadows and the like are picom's: see corner_radius in gar-lua(5).

-- The login. A gar that runs inside another desktop does none of this, but for the locker.
gar.set("xdg_autostart", true) -- start what is in ~/.config/autostart and /etc/xdg/autostart
gar.set("session_restore", "ask") -- or "always" or "never": open what was open at the last logout
gar.set("locker", "auto") -- or a command, such as "i3lock --nofork"
gar.set("lock_before_suspend", true) -- through xss-lock
gar.set("auto_outputs", true) -- turn on a screen that is plugged in
gar.set("notifications", true) -- unless dunst or another server is installed

-- Bindings. mod+F1 shows each description under the heading of its group.

local group
local function bind(spec, action, description, mode)
  gar.bind(spec, action, { description = description, group = group, mode = mode })
end

local directions = { "left", "down", "up", "right" }
local direction_keys = { { "h", "j", "k", "l" }, { "Left", "Down", "Up", "Right" } }

-- Binds h, j, k, l and the arrows, each to the action that a function gives for its direction.
local function bind_directions(modifiers, action_for, description, mode)
  for _, keys in ipairs(direction_keys) do
    for i, key in ipairs(keys) do
      bind(modifiers .. key, action_for(directions[i]), description, mode)
    end
  end
end

local terminal = [[
[ -z "$TERMINAL" ] || exec $TERMINAL
for name in alacritty kitty ghostty wezterm xfce4-terminal konsole gnome-terminal lxterminal \
  urxvt st x-terminal-emulator xterm; do
  command -v $name >/dev/null && exec $name
done
garctl notify "No terminal was found. Install one, or set TERMINAL." 15]]

-- More keys are in the files beside this one, in the folder default.
local finding = require("gar.default.finding")

group = "Everyday"
bind("mod+Return", gar.exec(terminal), "Open a terminal")
bind("mod+d", finding.start_a_program, "Start a program")
bind("mod+shift+q", gar.close, "Close the window")
bind_directions("mod+", gar.focus, "Focus")
bind("alt+Tab", gar.focus_recent("next"), "Last used window")
finding.bind_keys()
for number = 1, 10 do
  bind("mod+" .. number % 10, gar.workspace(number), "Go to a workspace")
  bind("mod+shift+" .. number % 10, gar.move_to_workspace(number), "Move to a workspace")
end
bind("mod+F1", gar.show_bindings, "Show all keys")
bind("mod+shift+e", gar.exit_prompt, "Log out")

group = "Windows"
bind("mod+f", gar.toggle_fullscreen, "Fullscreen")
bind("mod+m", gar.toggle_maximize, "Maximize")
bind("mod+shift+space", gar.toggle_floating, "Float or tile")
bind("mod+shift+a", gar.toggle_above, "Keep a float on top")
bind("mod+i", gar.minimize, "Minimize")
bind("mod+shift+i", gar.unminimize, "Unminimize")
bind("mod+shift+minus", gar.scratchpad_move, "Hide in the scratchpad")
bind("mod+minus", gar.scratchpad_toggle, "Show the scratchpad")

group = "Focus"
bind("alt+shift+Tab", gar.focus_recent("prev"), "Longest unused window")
bind("mod+o", gar.focus_urgent, "Go to the urgent window")
bind("mod+space", gar.toggle_layer, "Focus floats or tiles")
if gar.get("mod_key") ~= "alt" then -- alt+Tab is taken, and reaches floats too.
  bind("mod+Tab", gar.cycle_floating, "Next float")
end
bind("mod+a", gar.focus_parent, "Select the container")
bind("mod+z", gar.focus_child, "Select less")

group = "Arranging"
bind_directions("mod+shift+", gar.swap, "Swap")
bind_directions("mod+ctrl+shift+", gar.move, "Move")
bind_directions("mod+ctrl+", gar.resize, "Resize")
bind("mod+r", gar.mode("resize"), "Resize mode, until Escape")
bind_directions("", gar.resize, "Resize", "resize")
bind("Return", gar.mode("default"), "Done", "resize")
bind("mod+w", gar.layout("next"), "Next layout")
bind("mod+e", gar.equalize, "Equal shares")
bind("mod+b", gar.balance, "Equal areas")
bind("mod+s", gar.toggle_split, "Turn the split")
bind("mod+y", gar.rotate, "Rotate")
bind("mod+u", gar.undo, "Undo")
bind("mod+shift+u", gar.redo, "Redo")

-- Gives the actions of a mode in which one key says the direction and leaves the mode.
local function once(command)
  return function(direction)
    return function()
      gar[command](direction)
      gar.mode("default")
    end
  end
end

group = "The next window"
bind("mod+v", gar.split("column"), "Next windows go below")
bind("mod+shift+v", gar.split("row"), "Next windows go beside")
bind("mod+p", gar.mode("preselect"), "Place the next window…")
bind_directions("", once("preselect"), "Open on that side", "preselect")
bind("mod+shift+p", gar.preselect("cancel"), "Cancel the placing")

group = "Tabs"
bind("mod+g", gar.mode("group"), "Group as tabs…")
bind_directions("", once("group"), "Join that tile", "group")
bind("mod+shift+g", gar.ungroup, "Leave the group")
bind("mod+n", gar.tab("next"), "Next tab")
bind("mod+t", gar.container_layout("tabbed"), "Container to tabs")
bind("mod+shift+t", gar.container_layout("toggle"), "Container to a split")

require("gar.default.scrolling").bind_keys()

group = "Monitors"
for _, way in ipairs({ { "comma", "prev" }, { "period", "next" } }) do
  bind("mod+" .. way[1], gar.focus_monitor(way[2]), "Go to a monitor")
  bind("mod+shift+" .. way[1], gar.move_to_monitor(way[2]), "Move to a monitor")
  bind("mod+ctrl+" .. way[1], gar.move_workspace_to_monitor(way[2]), "Move the workspace")
end

require("gar.default.laptop").bind_keys()

group = "gar"
bind("mod+shift+r", gar.reload, "Reload the config")
bind("mod+ctrl+r", gar.restart, "Restart gar")
