# shellcheck shell=bash
# What the tests of the scripts share.

# shellcheck source=scripts/lib/tools.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib/tools.sh"
cd "$root" || exit

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect BEHAVIOUR ACTUAL LINE...: the actual text has these lines and no other, in any order.
expect() {
  local behaviour=$1 actual expected
  actual=$(sort <<<"$2")
  expected=$(printf '%s\n' "${@:3}" | sort)
  [[ $actual == "$expected" ]] ||
    fail "$(printf 'not ok: %s\nexpected:\n%s\nactual:\n%s' "$behaviour" "$expected" "$actual")"
  echo "ok: $behaviour"
}
