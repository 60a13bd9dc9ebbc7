# shellcheck shell=sh
# Runs a program that outlasts the JVM, and tells whichever JVM listens how the program fares.
# Usage: keeper KEY VERSION COMMAND...
#
# The keeper prints the program's standard error, and then a line with its exit status. A later JVM
# finds the keeper by its first two arguments, and opens the same pipe through /proc. So the name,
# the arguments and that last line must stay as they are: the keeper also outlasts an upgrade.

shift 2
{
  "$@" 2>&1 >/dev/null
  printf '\ngar-keeper-status %s\n' $?
} 2>/dev/null | {
  # While no JVM reads, lines are dropped, so that the program is neither held up nor ended.
  trap '' PIPE
  while IFS= read -r line; do printf '%s\n' "$line" 2>/dev/null; done
}
