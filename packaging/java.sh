# shellcheck shell=sh
# Finds Java, and says how to run it. For scripts that have set $lib to this file's folder.

: "${lib:?}"

# The supervisor of gar 1.0.0 reads this file itself after a crash, and keeps its own script open as
# descriptor 8. It cannot release frames that outlive the JVM, so the installed one takes its place.
# shellcheck disable=SC3013
[ -z "${give_up_at-}" ] || [ "$0" -ef /dev/fd/8 ] || exec "$0" "$@"

# Sets $java and its $version: the one in JAVA_HOME, else the first on the PATH. It must be version 17 or later.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/java}
  [ -x "$java" ] || java=$(command -v java) || {
    echo "${0##*/}: Java is not installed; it needs Java 17 or later (Debian: default-jre-headless)" >&2
    exit 1
  }
  # Asking Java itself would take as long as starting gar, so that is the last resort.
  release=$(readlink -f -- "$java")
  release=${release%/bin/java}/release
  version=
  if [ -r "$release" ]; then
    while IFS='="' read -r name _ value _; do
      [ "$name" != JAVA_VERSION ] || version=$value
    done <"$release"
  fi
  [ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.*version "\([^"]*\)".*/\1/p')
  [ "${version%%[!0-9]*}" -ge 17 ] 2>/dev/null || {
    echo "${0##*/}: $java is Java ${version:-of an unknown version}; it needs Java 17 or later" >&2
    exit 1
  }
}

# Gives a variable a value for the JVM alone, or with none unsets it. gar puts the user's own value
# back for the programs that it starts.
lend() {
  if eval "[ \"\${$1+set}\" ]"; then
    eval "export GAR_OUTER_$1=\"\$$1\""
  else
    export GAR_UNSET="${GAR_UNSET-} $1"
  fi
  if [ $# -gt 1 ]; then export "$1=$2"; else unset "$1"; fi
}

# Replaces this shell with the JVM. Under another locale, Java would garble file names and commands.
run_java() {
  lend LC_ALL C.UTF-8
  lend MALLOC_ARENA_MAX 1
  lend MALLOC_MMAP_THRESHOLD_ 16384 # So that the compiler's scratch memory goes back to the system.
  lend JAVA_TOOL_OPTIONS
  lend JDK_JAVA_OPTIONS
  lend _JAVA_OPTIONS
  exec "$@"
}

# run_gar MAIN_CLASS JAVA_OPTIONS ARGUMENT...: the options are split into words. The JVM ends if its
# parent does, however that ends.
run_gar() {
  main=$1 options=$2 archive=''
  shift 2
  [ ! -f "$lib/gar.jsa" ] || archive=-XX:SharedArchiveFile=$lib/gar.jsa
  # The setpriv of busybox cannot tie a process to its parent, so then the JVM watches for itself.
  tie='setpriv --pdeathsig TERM'
  $tie /bin/sh -c : 2>/dev/null || tie='' options="-Dgar.watchParent=true $options"
  # shellcheck disable=SC2086
  run_java $tie "$java" "@$lib/jvm.options" ${archive:+"$archive"} \
    "-Dgar.home=$lib" "-Dorg.newsclub.net.unix.library.override=$lib/libjunixsocket.so" \
    "-Djna.boot.library.path=$lib" $options -cp "$lib/gar.jar" "$main" "$@"
}

lib=$(cd -- "$lib" && pwd -P)
find_java
