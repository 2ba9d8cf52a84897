# shellcheck shell=bash
# Installs the programs that the tests need, where the machine lacks them.

as_root() {
  local command=(env DEBIAN_FRONTEND=noninteractive "$@")
  ((EUID == 0)) || command=(sudo "${command[@]}")
  "${command[@]}"
}

# install_package NAME: with the system's package manager; fails if there is none that it can use.
install_package() {
  echo "Installing $1"
  if command -v apt-get >/dev/null; then
    as_root apt-get update -qq || true
    as_root apt-get install -qq --yes --no-install-recommends "$1" >/dev/null
  elif command -v dnf >/dev/null; then
    as_root dnf install --quiet --assumeyes "$1"
  else
    command -v brew >/dev/null && brew install "$1"
  fi
}

# provide_command NAME PACKAGE
provide_command() {
  command -v "$1" >/dev/null || install_package "$2" ||
    fail "The tests need $1: install it, and put it on the PATH."
}

install_node_modules() {
  if node_modules_are_stale; then
    npm ci --no-audit --no-fund
  fi
}

# find_chromium NAME...: sets CHROMIUM, which the browser tests read.
find_chromium() {
  local name
  for name in "${CHROMIUM:-}" "$@"; do
    if [[ -n $name ]] && name=$(command -v "$name"); then
      export CHROMIUM=$name
      return
    fi
  done
  return 1
}

# The whole browser spends as much CPU on its own toolbars, unseen, as on the tests' pages.
provide_chromium() {
  local shell=chromium-headless-shell
  local whole=(chromium chromium-browser google-chrome
    "/Applications/Chromium.app/Contents/MacOS/Chromium"
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
  find_chromium "$shell" ||
    { command -v apt-get >/dev/null && install_package "$shell" && find_chromium "$shell"; } ||
    find_chromium "${whole[@]}" || { install_package chromium && find_chromium "${whole[@]}"; } ||
    fail "The tests need Chromium: install it, or set CHROMIUM to its path."
}

# Sets COMPOSE, with which a system test reads docker-compose.yml. That takes no Docker engine.
find_compose() {
  for COMPOSE in "docker compose" docker-compose; do
    if $COMPOSE version >/dev/null 2>&1; then
      export COMPOSE
      return
    fi
  done
  return 1
}

provide_compose() {
  find_compose || { install_package docker-compose && find_compose; } ||
    fail "The tests need Docker Compose, though no engine: install it, and put it on the PATH."
}

# install_tools_for STAGE
install_tools_for() {
  case $1 in
    shell) provide_command shellcheck shellcheck ;;
    scripts) provide_command git git ;;
    system-basic)
      provide_command curl curl
      provide_postgres
      ;;
    system-deployment | chosen-system)
      provide_command curl curl
      provide_postgres
      provide_servers
      provide_compose
      provide_chromium
      ;;
    browser-* | chosen-browser)
      provide_chromium
      provide_command zsh zsh
      provide_command curl curl
      provide_command script bsdutils
      ;;
  esac
}

# install_tools STAGE...
install_tools() {
  local stage
  install_node_modules
  for stage; do install_tools_for "$stage"; done
}
