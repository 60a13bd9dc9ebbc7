-- The default config's keys for sound, light, players, screenshots, screens and power.
local gar = ...
local laptop = {}

-- Commands run one after the other, so that the gauge of a held key never goes backwards.
local MOST_WAITING = 20
local waiting = {}

local function run_next()
  local job = waiting[1]
  gar.capture("export LC_ALL=C; { " .. job.command .. "\n} 2>&1", function(output, status)
    table.remove(waiting, 1)
    if waiting[1] then run_next() end
    job.done(output, status)
  end)
end

local function in_turn(command, done)
  if #waiting == MOST_WAITING then return end
  table.insert(waiting, { command = command, done = done })
  if #waiting == 1 then run_next() end
end

local function complain(what, output)
  gar.notify(what .. ": " .. (output:match("([^\n]+)%s*$") or "it has failed"):sub(1, 300), 8, "key")
end

-- Gives an action that runs the command of the first program that is installed. The `ways` are
-- pairs of a program and its command.
local function first_of(ways, to_install, run)
  return function()
    for _, way in ipairs(ways) do
      if gar.has_program(way[1]) then return run(way[2]) end
    end
    gar.notify("This key needs " .. to_install .. ". Please install it.", 8, "key")
  end
end

-- Gives a way to run a command that prints a level, and to show that level as a gauge.
local function with_gauge(label, module)
  return function(command)
    in_turn(command, function(output, status)
      local share = tonumber(output:match("Volume: (%d+%.%d+)") or "")
      local percent = share and math.floor(100 * share + 0.5) or tonumber(output:match("(%d+)%%") or "")
      if status ~= 0 or not percent then return complain(label, output) end
      local muted = output:find("Mute: yes") or output:find("MUTED")
      gar.notify(label .. (muted and " muted" or " " .. percent .. "%"), 2, "gauge", muted and 0 or math.min(percent, 100))
      pcall(gar.refresh_bar, module) -- The bar need not have that module.
    end)
  end
end

-- Changes the default "sink" or "source". Each command may use $kind and $device.
local function sound(label, kind, pactl, wpctl)
  local names = "kind=" .. kind .. " device=@DEFAULT_" .. kind:upper() .. "@; "
  return first_of({
    { "pactl", names .. pactl .. " && pactl get-$kind-volume $device && pactl get-$kind-mute $device" },
    { "wpctl", names .. wpctl .. " && wpctl get-volume $device" },
  }, "pactl (pulseaudio-utils) or wpctl", with_gauge(label, "volume"))
end

local louder = sound("Volume", "sink", [[
now=$(pactl get-sink-volume $device) && now=${now%%\%*} && pactl set-sink-mute $device 0 &&
pactl set-sink-volume $device "$([ "${now##* }" -ge 95 ] && echo 100% || echo +5%)"]],
  "wpctl set-mute $device 0 && wpctl set-volume -l 1.0 $device 5%+")
local quieter = sound("Volume", "sink", "pactl set-sink-volume $device -5%", "wpctl set-volume $device 5%-")

local function mute(label, kind)
  return sound(label, kind, "pactl set-$kind-mute $device toggle", "wpctl set-mute $device toggle")
end

local function brightness(step)
  local command = "brightnessctl --class=backlight --min-value=1 --machine-readable set " .. step
  return first_of({ { "brightnessctl", command } }, "brightnessctl", with_gauge("Brightness", "backlight"))
end

local function player(command)
  return first_of({ { "playerctl", "playerctl " .. command } }, "playerctl", function(line)
    gar.capture(line .. " 2>&1", function(output, status)
      if status ~= 0 then complain("Player", output) end
    end)
  end)
end

-- Saves a screenshot among the user's pictures, and copies it if xclip is there. Each command
-- writes to $file.
local function screenshot(maim, scrot, import)
  return first_of({ { "maim", maim }, { "scrot", scrot }, { "import", import } }, "maim", function(command)
    gar.capture([[
exec 2>&1
folder=$(xdg-user-dir PICTURES 2>/dev/null)
[ "${folder:-$HOME}" != "$HOME" ] || folder=$HOME/Pictures
file=$folder/Screenshot-$(date +%Y-%m-%d-%H%M%S-%3N).png
mkdir -p "$folder" && ]] .. command .. [[ || exit
xclip -selection clipboard -target image/png "$file" >/dev/null 2>&1
echo "$file"]], function(output, status)
      if status ~= 0 then return complain("No screenshot was taken", output) end
      gar.notify("Saved " .. output:match("([^\n]*)\n?$"), 4, "key")
    end)
  end)
end

function laptop.bind_keys()
  local group
  local function bind(spec, action, description)
    gar.bind(spec, action, { description = description, group = group, give_way = true })
  end

  group = "Windows"
  bind("alt+F4", gar.close, "Close the window")
  group = "Focus"
  bind("mod+BackSpace", gar.workspace_back, "Previous workspace")
  group = "Tabs"
  bind("mod+shift+n", gar.tab("prev"), "Previous tab")

  group = "The machine"
  bind("mod+Escape", gar.lock, "Lock the screen")
  bind("XF86ScreenSaver", gar.lock, "Lock the screen")
  bind("mod+shift+Escape", gar.power_menu, "Suspend, restart or shut down")
  bind("XF86Display", gar.arrange_outputs, "Arrange the screens")
  bind("Print", screenshot('maim "$file"', 'scrot "$file"', 'import -window root "$file"'), "Screenshot")
  bind("shift+Print", screenshot('maim --select "$file"', 'scrot --select "$file"', 'import "$file"'), "Screenshot of a part")
  bind("XF86MonBrightnessUp", brightness("+5%"), "Brighter")
  bind("XF86MonBrightnessDown", brightness("5%-"), "Darker")

  group = "Sound"
  bind("XF86AudioRaiseVolume", louder, "Louder")
  bind("XF86AudioLowerVolume", quieter, "Quieter")
  bind("XF86AudioMute", mute("Volume", "sink"), "Mute the sound")
  bind("XF86AudioMicMute", mute("Microphone", "source"), "Mute the microphone")
  bind("XF86AudioPlay", player("play-pause"), "Play or pause")
  bind("XF86AudioPause", player("pause"), "Pause")
  bind("XF86AudioStop", player("stop"), "Stop playing")
  bind("XF86AudioNext", player("next"), "Next track")
  bind("XF86AudioPrev", player("previous"), "Previous track")
end

return laptop
