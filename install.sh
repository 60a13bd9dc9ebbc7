#!/bin/sh
# Builds gar and installs it, or with --uninstall removes it.
#
#   PREFIX    where it goes: /usr/local, or for one user ~/.local
#   DESTDIR   put before every path, to stage a package
#   SESSIONS  the folder of the greeter's entries
#   BUILT=1   install what is already built
set -eu

PREFIX=${PREFIX:-/usr/local}
DESTDIR=${DESTDIR:-}
# Only some shells expand the tilde in `make install PREFIX=~/.local`.
case $PREFIX in /*) ;; \~/*) PREFIX=$HOME${PREFIX#?} ;; *) PREFIX=$PWD/$PREFIX ;; esac
case $DESTDIR in /* | '') ;; *) DESTDIR=$PWD/$DESTDIR ;; esac
PREFIX=${PREFIX%/}
# Of the usual display managers, LightDM does not look under /usr/local.
case $PREFIX in
/usr/local) SESSIONS=${SESSIONS:-/usr/share/xsessions} ;;
*) SESSIONS=${SESSIONS:-$PREFIX/share/xsessions} ;;
esac
# In a home folder, systemd looks under share.
case $PREFIX in /usr | /usr/local) units=lib/systemd/user ;; *) units=share/systemd/user ;; esac
root=$DESTDIR$PREFIX
lib=$root/lib/gar
entry=$DESTDIR$SESSIONS/gar.desktop
cd "$(dirname -- "$0")"

completion_file() {
  case $1 in
  bash) echo "$root/share/bash-completion/completions/garctl" ;;
  zsh) echo "$root/share/zsh/${ZSH_FUNCTIONS:-site-functions}/_garctl" ;;
  fish) echo "$root/share/fish/vendor_completions.d/garctl.fish" ;;
  esac
}

uninstall() {
  rm -rf -- "$lib" "$root/share/gar" "$root/share/doc/gar"
  rm -f -- "$root/bin/gar" "$root/bin/garctl" "$entry" "$root/share/man/man1/gar.1" \
    "$root/share/man/man1/garctl.1" "$root/share/man/man5/gar-lua.5" \
    "$root/$units/gar-session.target" "$root/share/xdg-desktop-portal/gar-portals.conf"
  for shell in bash zsh fish; do rm -f -- "$(completion_file $shell)"; done
  echo "Removed gar from $root."
}

build() {
  packaging/need build
  packaging/need draw || echo "Until then gar will run, but draw no text."
  echo "Building gar..."
  mvn -B -q -Dquick -Dmaven.test.skip -pl gar-core,garctl -am package
}

compile_front() {
  "${CC:-cc}" -O2 -Wall -s "$@" -o "$work/garctl" garctl/src/main/c/garctl.c 2>/dev/null
}

# Files are replaced, never written over, so a gar that is running keeps the ones that it has open.
install_programs() {
  install -D -m 644 -t "$lib" gar-core/target/gar.jar garctl/target/garctl.jar \
    packaging/java.sh packaging/jvm.options
  install -t "$lib" packaging/garctl packaging/make-archive packaging/release-windows
  install -D -t "$lib/stand-in" packaging/i3
  install -D -t "$root/bin" packaging/gar

  # Unpacked now, because junixsocket would unpack it into /tmp, which may be noexec.
  machine=$(uname -m | sed 's/x86_64/amd64/; s/^armv.*/arm/')
  (cd "$work" && jar xf "$lib/gar.jar" "lib/$machine-Linux-clang/jni")
  for native in "$work"/lib/*/jni/*[0-9].so; do
    [ ! -f "$native" ] || install -m 644 "$native" "$lib/libjunixsocket.so"
  done
  # The same holds for JNA.
  machine=$(uname -m | sed 's/x86_64/x86-64/; s/^armv.*/arm/; s/^i.86/x86/')
  (cd "$work" && jar xf "$lib/gar.jar" "com/sun/jna/linux-$machine")
  for native in "$work"/com/sun/jna/*/libjnidispatch.so; do
    [ ! -f "$native" ] || install -m 644 -t "$lib" "$native"
  done
  # Linked statically where that can be done, it starts in two thirds of the time.
  if compile_front -static || compile_front; then
    install -t "$root/bin" "$work/garctl"
  else
    echo "There is no C compiler, so each garctl will start a JVM and take a moment."
    ln -sfn ../lib/gar/garctl "$root/bin/garctl"
  fi
}

install_the_rest() {
  install -D -m 644 -t "$root/share/man/man1" man/*.1
  install -D -m 644 -t "$root/share/man/man5" man/*.5
  install -D -m 644 -t "$root/share/gar" config/default.lua
  install -D -m 644 -t "$root/share/gar/default" config/default/*
  install -D -m 644 -t "$root/$units" packaging/gar-session.target
  install -D -m 644 -t "$root/share/xdg-desktop-portal" packaging/gar-portals.conf
  install -D -m 644 -t "$root/share/gar/stubs" config/stubs/*
  install -D -m 644 -t "$root/share/gar/examples" config/examples/*
  chmod 755 "$root/share/gar/examples/polybar.sh"
  install -D -m 644 -t "$root/share/doc/gar" README.md CHANGELOG.md CONTRIBUTING.md LICENSE
  install -m 644 packaging/copyright "$root/share/doc/gar/copyright"
  ln -sfn ../../gar "$root/share/doc/gar/config" # Where the docs' links lead.
  install -D -m 644 -t "$root/share/doc/gar/docs" docs/*
  for shell in bash zsh fish; do
    "$lib/garctl" --completions $shell >"$work/completion"
    install -D -m 644 "$work/completion" "$(completion_file $shell)"
  done

  # A greeter's PATH may not have the prefix.
  case $PREFIX in *[!A-Za-z0-9/._-]*) quote='"' ;; *) quote= ;; esac
  {
    grep -v 'Exec=' gar.desktop
    printf 'Exec=%s\nTryExec=%s\n' "$quote$PREFIX/bin/gar$quote" "$PREFIX/bin/gar"
  } >"$work/gar.desktop"
  install -D -m 644 "$work/gar.desktop" "$entry"
}

case $* in
--uninstall) uninstall && exit ;;
'') ;;
*) echo "usage: [PREFIX=DIR] [DESTDIR=DIR] $0 [--uninstall]" >&2 && exit 2 ;;
esac

if ! mkdir -p -- "$lib" 2>/dev/null || [ ! -w "$lib" ]; then
  echo "install.sh: cannot write to $root; use sudo, or PREFIX=~/.local" >&2
  exit 1
fi
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
[ -n "${BUILT:-}" ] || build
install_programs
install_the_rest
# The archive holds the jar's final path, so a package makes it when it is installed.
[ -n "$DESTDIR" ] || "$lib/make-archive"

echo "Installed gar in $root."
if [ -z "$DESTDIR" ] && [ "$SESSIONS" != /usr/share/xsessions ]; then
  echo "To offer it at the login screen: sudo install -D -m 644 -t /usr/share/xsessions '$entry'"
fi
