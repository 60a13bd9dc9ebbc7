#!/bin/sh
# Starts a polybar on each monitor, in place of those that this script started before.

config=$(dirname "$0")/polybar.ini
pids=${XDG_RUNTIME_DIR:-$HOME}/gar-polybars$DISPLAY

# Monitors often change several times in a row, so the runs take turns.
exec 9>>"$pids"
flock 9
while read -r pid; do
  ! grep -qsx polybar "/proc/$pid/comm" || kill "$pid"
done <"$pids"
: >"$pids"

garctl eval 'local names = {} for i, output in ipairs(gar.get_outputs()) do names[i] = output.name end return names' |
  tr -d '[]"' | tr , '\n' |
  while read -r monitor; do
    MONITOR=$monitor polybar --config="$config" main 9>&- &
    echo $! >&9
  done
