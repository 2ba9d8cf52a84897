# shellcheck shell=bash
# Other people's programs that the operations tests run. They look for them in target/tools/bin.

tools=${root:?}/target/tools

# link_tool NAME: fails if the program is nowhere to be found.
link_tool() {
  local found
  found=$(PATH=$PATH:/usr/sbin:$tools/usr/bin:$tools/usr/sbin command -v "$1") &&
    ln -sf "$found" "$tools/bin/$1"
}

# Installed, Debian's package of a server would start it on a public port. So it is only unpacked.
unpack_package() {
  if ! command -v apt-get >/dev/null; then
    install_package "$1"
    return
  fi
  echo "Unpacking $1"
  (
    cd "$tools" || exit
    apt-get download -qq "$1" 2>/dev/null ||
      { as_root apt-get update -qq && apt-get download -qq "$1"; } || exit
    dpkg --extract "$1"_*.deb . && rm "$1"_*.deb
  )
}

# provide_tool NAME PACKAGE...: tries each package, since distributions differ.
provide_tool() {
  local name=$1 package
  shift
  link_tool "$name" && return
  for package; do
    unpack_package "$package" && link_tool "$name" && return
  done
  fail "The tests need $name: install it, and put it on the PATH."
}

# The server and its clients come from one folder, since pg_dump refuses a newer server.
link_postgres() {
  local initdb name
  for initdb in /usr/lib/postgresql/*/bin/initdb "$(command -v initdb)"; do
    [[ -x $initdb ]] || continue
    for name in initdb postgres createdb pg_dump pg_isready pg_restore psql; do
      ln -sf "${initdb%/*}/$name" "$tools/bin/$name"
    done
    return
  done
  return 1
}

provide_servers() {
  mkdir -p "$tools/bin"
  provide_tool nginx nginx nginx-light
  provide_tool prometheus prometheus
  provide_tool promtool prometheus promtool
  provide_command openssl openssl
  provide_command git git
}

provide_postgres() {
  mkdir -p "$tools/bin"
  link_postgres || { install_package postgresql && link_postgres; } ||
    fail "The tests need PostgreSQL's server and clients: install them, and put them on the PATH."
}
