-- The default config's keys for the launcher and the overview.
local gar = ...
local finding = {}

function finding.start_a_program()
  if gar.has_program("rofi") then gar.exec("rofi -show drun") else gar.launcher() end
end

function finding.bind_keys()
  gar.bind("mod+x", gar.overview, { description = "See all windows", group = "Everyday", give_way = true })
  for _, key in ipairs({ "Super_L", "Super_R" }) do -- These hold only while Super is mod.
    gar.bind(key, gar.launcher, { release = true, description = "Find anything", group = "Everyday", give_way = true })
  end
end

return finding
