-- A styled desktop: a floating bar of pills, round corners and a wallpaper.
-- Copy it to ~/.config/gar/init.lua, and dusk.svg beside it. The corners and the glass need picom.
gar.defaults()

gar.theme = { background = "#1e1e2e", foreground = "#cdd6f4", accent = "#cba6f7", urgent = "#f38ba8", radius = 12 }
gar.set("wallpaper", "dusk.svg")
gar.set("gap_inner", 12)
gar.set("gap_outer", 12)
gar.set("corner_radius", 12)
gar.set("shadow_enabled", true)

local function pill(color, format, states)
  return { foreground = color, background = "#313244", radius = 12, padding = 12, format = format, states = states }
end
local busy = { { above = 85, foreground = "background", background = "urgent" } }

gar.bar = {
  height = 36, margin = { top = 12, left = 12, right = 12 }, radius = 18, background = "#1e1e2ee0",
  padding = { top = 6, bottom = 6, left = 6, right = 6 }, spacing = 6,
  modules_left = { "workspaces", "mode", "layout" },
  modules_center = { "tasks" },
  modules_right = { "tray", "cpu", "memory", "battery", "datetime" },
  modules = {
    workspaces = {
      show_empty = true, radius = 12,
      focused = { foreground = "background", background = "accent", padding = 18, underline = { width = 0 } },
    },
    mode = { radius = 12, padding = 12 },
    tasks = { radius = 12, padding = 12 },
    cpu = pill("#89b4fa", "CPU {usage}%", busy),
    memory = pill("#a6e3a1", "RAM {used}", busy),
    battery = pill("#f9e2af", "BAT {percent}%{charging}", { { below = 15, foreground = "urgent" } }),
    datetime = { format = "%a %-d %b  <b>%H:%M</b>", markup = true, foreground = "background", background = "accent",
      radius = 12, padding = 14 },
  },
}
