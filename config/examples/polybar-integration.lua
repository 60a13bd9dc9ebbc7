-- A polybar on each monitor in place of gar's bar. Keep polybar.sh and polybar.ini beside this file.
gar.defaults()
gar.bar = nil

-- The folder of this file, quoted for the shell.
local folder = debug.getinfo(1, "S").source:match("^@(.*)/") or "."
local bars = "sh '" .. folder:gsub("'", [['\'']]) .. "/polybar.sh'"

-- The script replaces its own bars, so it may run at each load, and when a monitor comes or goes.
-- polybar reserves its space by itself: there is no need for bar_height.
gar.exec(bars)
gar.on("monitor_change", gar.exec(bars))
