-- The keys and habits of i3's default config.

gar.set("titlebar_enabled", true)
gar.set("focus_follows_mouse", true)
gar.set("border_color_focused", "#285577")
gar.set("titlebar_color_focused", "#285577")

gar.bind("mod+Return", gar.exec("${TERMINAL:-x-terminal-emulator}"))
gar.bind("mod+d", gar.exec("dmenu_run"))
gar.bind("mod+shift+q", gar.close)

-- i3's home row is one key to the right of vi's. Its "move" is nearest to gar's swap.
local keys = { j = "left", k = "down", l = "up", semicolon = "right" }
for key, direction in pairs(keys) do
  for _, name in ipairs({ key, direction }) do
    gar.bind("mod+" .. name, gar.focus(direction))
    gar.bind("mod+shift+" .. name, gar.swap(direction))
    gar.bind(name, gar.resize(direction), { mode = "resize" })
  end
end
gar.bind("mod+r", gar.mode("resize")) -- Escape leaves any mode.
gar.bind("Return", gar.mode("default"), { mode = "resize" })

-- gar chooses a split by the tile's shape. These choose it for the next window.
gar.bind("mod+h", gar.preselect("right"))
gar.bind("mod+v", gar.preselect("down"))
gar.bind("mod+e", gar.toggle_split)

-- Tabs: join the tile to the left, then choose how the titles are shown.
for key, style in pairs({ w = "tabbed", s = "stacked" }) do
  gar.bind("mod+" .. key, function()
    gar.group("left")
    gar.tab_style(style)
  end)
end
gar.bind("mod+Tab", gar.tab("next"))
gar.bind("mod+shift+w", gar.ungroup)

gar.bind("mod+f", gar.toggle_fullscreen)
gar.bind("mod+shift+space", gar.toggle_floating)
gar.bind("mod+space", gar.toggle_layer)
gar.bind("mod+shift+minus", gar.scratchpad_move)
gar.bind("mod+minus", gar.scratchpad_toggle)

for number = 1, 10 do
  gar.bind("mod+" .. number % 10, gar.workspace(number))
  gar.bind("mod+shift+" .. number % 10, gar.move_to_workspace(number))
end

gar.bind("mod+shift+c", gar.reload)
gar.bind("mod+shift+r", gar.restart)
gar.bind("mod+shift+e", gar.exit)
