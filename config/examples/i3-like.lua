-- The keys and habits of i3's default config. To keep an i3 config of your own, use gar.load_i3().
gar.defaults()

gar.set("default_layout", "manual")
gar.set("titlebar_enabled", true)
gar.set("focus_follows_mouse", true)
gar.set("focus_wrap", true)
gar.bar.position = "bottom"

-- i3's home row is one key to the right of vi's.
for key, direction in pairs({ j = "left", k = "down", l = "up", semicolon = "right" }) do
  for _, name in ipairs({ key, direction }) do
    gar.bind("mod+" .. name, gar.focus(direction))
    gar.bind("mod+shift+" .. name, gar.move(direction))
    gar.bind(name, gar.resize(direction), { mode = "resize" })
  end
end

gar.bind("mod+h", gar.split("row"))
gar.bind("mod+v", gar.split("column"))
gar.bind("mod+w", gar.container_layout("tabbed"))
gar.bind("mod+s", gar.container_layout("stacked"))
gar.bind("mod+e", gar.container_layout("toggle"))

gar.bind("mod+shift+c", gar.reload)
gar.bind("mod+shift+r", gar.restart)
