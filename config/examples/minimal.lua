-- The least that makes gar usable. A config replaces the default one, so only these keys work.

-- A command with its arguments, a command as it is, or any function can be bound.
gar.bind("mod+Return", gar.exec("xterm"))
gar.bind("mod+shift+q", gar.close)
gar.bind("mod+shift+r", gar.reload)
gar.bind("mod+shift+e", gar.exit)

for _, direction in ipairs({ "left", "right", "up", "down" }) do
  gar.bind("mod+" .. direction, gar.focus(direction))
  gar.bind("mod+shift+" .. direction, gar.swap(direction))
end

for number = 1, 4 do
  gar.bind("mod+" .. number, gar.workspace(number))
  gar.bind("mod+shift+" .. number, gar.move_to_workspace(number))
end
