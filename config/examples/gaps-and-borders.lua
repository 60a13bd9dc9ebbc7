-- A roomier look. Keep minimal.lua beside this file: it gives the keys.
require("minimal")

gar.set("gap_inner", 12) -- exactly this many pixels between two tiles
gar.set("gap_outer", 16) -- and this many at the edge
gar.set("smart_gaps", true) -- but none around a lone tile

gar.set("border_width", 3)
gar.set("border_color_focused", "#e5a50a")
gar.set("border_color_unfocused", "rgb(60, 56, 70)")
gar.set("border_color_urgent", "tomato")

-- Shadows and round corners are a compositor's work, and are set in picom.conf.
gar.set("compositor", "auto")

-- Video looks best with no border.
gar.rule({ class = "^mpv$" }, { border_width = 0 })

-- A setting can change while gar runs. It goes back at the next reload.
for key, step in pairs({ equal = 4, minus = -4 }) do
  gar.bind("mod+" .. key, function()
    gar.set("gap_inner", math.max(0, gar.get("gap_inner") + step))
  end, { description = "Wider or narrower gaps" })
end
