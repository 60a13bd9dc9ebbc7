-- A roomier look, with title bars, gradient borders and picom's effects.
gar.defaults()

gar.set("gap_inner", 12) -- exactly this many pixels between two tiles
gar.set("gap_outer", 16) -- and this many at the edge
gar.set("smart_gaps", true) -- but none around a lone tile
gar.set("titlebar_enabled", true)

gar.set("border_width", 3)
gar.set("border_gradient_enabled", true)
gar.set("border_gradient_start_focused", "#e5a50a")
gar.set("border_gradient_end_focused", "tomato")

gar.set("corner_radius", 8)
gar.set("shadow_enabled", true)

-- Video looks best with no border and square corners.
gar.rule({ class = "^mpv$" }, { border_width = 0 })
gar.picom_rule({ match = "class_g = 'mpv'", corner_radius = 0 })

-- A setting can change while gar runs. It goes back at the next reload.
for key, step in pairs({ bracketright = 4, bracketleft = -4 }) do
  gar.bind("mod+" .. key, function()
    gar.set("gap_inner", math.max(0, gar.get("gap_inner") + step))
  end, { description = "Wider or narrower gaps" })
end
