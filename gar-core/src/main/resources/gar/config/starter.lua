gar.defaults() -- The default keys, look and bar. What follows changes them.

-- `gar --check` finds mistakes, and mod+shift+r reloads. `man gar-lua` lists all that you can use.

-- gar.set("gap_inner", 12)
-- gar.set("titlebar_enabled", true)
-- gar.bar.position = "bottom"

-- gar.bind("mod+shift+b", gar.exec("firefox"), { description = "Open the browser" })
-- gar.rule({ class = "pavucontrol" }, { floating = true })
-- gar.exec_once("nm-applet")
