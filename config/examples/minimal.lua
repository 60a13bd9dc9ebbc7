-- The default config, with a few changes of the kinds that most people make.
gar.defaults()

gar.set("focus_follows_mouse", true)
gar.bar.position = "bottom"

-- A command with its arguments, a command as it is, or any function can be bound.
gar.bind("mod+Return", gar.exec("xterm"), { description = "Open a terminal" })
gar.bind("mod+q", gar.close, { description = "Close the window" })
gar.unbind("mod+y")

gar.rule({ class = "pavucontrol" }, { floating = true })
