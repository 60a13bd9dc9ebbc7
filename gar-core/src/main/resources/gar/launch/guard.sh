# shellcheck shell=sh
# Signals the process groups of one program of the bar, which Java cannot do. gar writes lines to it:
#
#   start GROUP   a run of the program has begun
#   done          that run has ended; what it left in the background may go on
#   signal NAME   send every group this signal
#
# The guard ends the groups when its input ends. So a reload and a crash of gar end them alike.

running=
left=

# A power menu on the bar may have started a screen locker, which must never be stopped or ended.
is_locker() {
  case $1 in
  i3lock* | slock | alock | xlock | sxlock | xtrlock | xsecurelock | physlock | xss-lock) ;;
  *screensaver* | *-locker | *lockscreen*) ;;
  *) return 1 ;;
  esac
}

# signal_group SIGNAL GROUP
signal_group() {
  signal=$1 group=$2 members='' has_locker=''
  kill -0 "-$group" || return 0
  for stat in /proc/[0-9]*/stat; do
    read -r line <"$stat" || continue
    # shellcheck disable=SC2086 # The third of these fields is the process group.
    set -- ${line##*) }
    [ "$3" = "$group" ] || continue
    name=${line#*(}
    if is_locker "${name%)*}"; then has_locker=yes; else members="$members ${line%% *}"; fi
  done
  [ -n "$has_locker" ] || members=-$group
  # shellcheck disable=SC2086
  kill "-$signal" $members
}

# Forgets the groups that are empty. A process with the id of an ended run is another program's.
forget_empty_groups() {
  kept=
  for group in $left; do
    if kill -0 "-$group" && [ ! -e "/proc/$group" ]; then kept="$kept $group"; fi
  done
  left=$kept
}

signal_all() {
  forget_empty_groups
  for each in $running $left; do signal_group "$1" "$each"; done
}

any_remains() {
  for each in $running $left; do ! kill -0 "-$each" || return 0; done
  return 1
}

while read -r verb value; do
  case $verb in
  start) running=$value ;;
  done) left="$left $running" running='' && forget_empty_groups ;;
  signal) signal_all "$value" ;;
  esac
done

# A run that has only just begun may not lead its group yet.
[ -z "$running" ] || kill -0 "-$running" || sleep 0.2
signal_all TERM
signal_all CONT
for pause in 0.1 0.4 1.5; do
  any_remains || exit 0
  sleep $pause
done
signal_all KILL
