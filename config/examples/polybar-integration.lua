-- A polybar on each monitor, and rofi. Keep minimal.lua, polybar.sh and polybar.ini beside this file.
require("minimal")

-- The folder of this file, quoted for the shell.
local folder = debug.getinfo(1, "S").source:match("^@(.*)/") or "."
local bars = "sh '" .. folder:gsub("'", [['\'']]) .. "/polybar.sh'"

-- The script replaces its own bars, so it may run whenever gar starts or a monitor comes or goes.
-- polybar reserves its space by itself: there is no need for bar_height.
gar.on("startup", gar.exec(bars))
gar.on("monitor_change", gar.exec(bars))

gar.bind("mod+d", gar.exec("rofi -show drun"), { description = "Start a program" })
gar.bind("mod+shift+d", gar.exec("rofi -show run"), { description = "Run a command" })
gar.bind("mod+w", gar.exec("rofi -show window"), { description = "Go to a window" })

-- The bar shows the name of a mode while it lasts.
gar.bind("mod+r", gar.mode("resize"))
for _, direction in ipairs({ "left", "right", "up", "down" }) do
  gar.bind(direction, gar.resize(direction), { mode = "resize" })
end
