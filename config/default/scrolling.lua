-- The default config's keys for the scrolling layout, and its gestures.
local gar = ...
local scrolling = {}

local function is_scrolling()
  for _, workspace in ipairs(gar.get_workspaces()) do
    if workspace.focused then return workspace.layout == "scrolling" end
  end
end

local function toggle()
  local usual = gar.get("default_layout")
  gar.layout(not is_scrolling() and "scrolling" or usual == "scrolling" and "bsp" or usual)
end

-- Gives the action of a swipe, which draws the next column or workspace in from one side.
local function draw_in(side, go_to_workspace)
  return function()
    if is_scrolling() then gar.focus(side) else go_to_workspace() end
  end
end

local function bind(group, spec, action, description)
  gar.bind(spec, action, { description = description, group = group, give_way = true })
end

function scrolling.bind_keys()
  bind("Scrolling", "mod+shift+w", toggle, "Scrolling on or off")
  bind("Scrolling", "mod+c", gar.column_width, "Next column width")
  bind("Scrolling", "mod+shift+c", gar.center, "Centre the column or float")
  bind("Touchpad", "swipe3_left", draw_in("right", gar.workspace_next), "Next column or workspace")
  bind("Touchpad", "swipe3_right", draw_in("left", gar.workspace_prev), "Previous column or workspace")
  bind("Touchpad", "swipe3_up", gar.overview(true), "Open the overview")
  bind("Touchpad", "swipe3_down", gar.overview(false), "Close the overview")
end

return scrolling
