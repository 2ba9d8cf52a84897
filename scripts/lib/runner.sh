# shellcheck shell=bash
# Runs stages two at a time, and reports how long each took. The stage a-b is the function stage_a_b.

logs=${root:?}/target/test-logs

# Call this once. The report is printed when the script ends, however it ends.
start_report() {
  mkdir -p "$logs"
  progress=$(mktemp -d)
  touch "$progress/rows"
  trap print_report EXIT
}

print_report() {
  local status=$?
  if [[ -s $progress/rows ]]; then
    echo
    awk -v elapsed="$SECONDS" '
      BEGIN { row = "%-18s %7s %7s  %s\n"; printf row, "stage", "wall s", "CPU s", "result" }
      { printf row, $1, $3, $4 + $5, $2; cpu += $4 + $5 }
      END { printf "%-18s %7s %7s\n", "in all", elapsed, cpu }' "$progress/rows"
  fi
  if ((status == 0)); then
    echo "All passed in $SECONDS s"
  elif [[ -e $progress/failed ]]; then
    echo "Failed: $(paste -s -d ' ' "$progress/failed"). The output is above, and in $logs." >&2
  fi
  rm -rf "$progress"
}

# timed NAME COMMAND...: runs the command in this shell, and adds its row to the report.
timed() {
  local TIMEFORMAT='%0R %0U %0S' status result=passed
  { time "${@:2}" 2>&3 3>&-; } 3>&2 2>"$progress/$1.time"
  status=$?
  ((status == 0)) || result=FAILED
  echo "$1 $result $(<"$progress/$1.time")" >>"$progress/rows"
  return "$status"
}

# with_log STAGE LIVE: LIVE says whether the output is also shown as it comes.
with_log() {
  if $2; then
    (set -e && "stage_${1//-/_}") 2>&1 | tee "$logs/$1.log"
  else
    (set -e && "stage_${1//-/_}") >"$logs/$1.log" 2>&1
  fi
}

# run_stage STAGE LIVE: records a failure, and does not fail itself.
run_stage() {
  local stage=$1 live=$2 result=passed started=$SECONDS status
  echo "==> $stage"
  # Not with "||" or "if": in a condition, bash would let a stage go on after a command that failed.
  set +e
  timed "$stage" with_log "$stage" "$live"
  status=$?
  set -e
  if ((status != 0)); then
    result=FAILED
    echo "$stage" >>"$progress/failed"
  fi
  $live || cat "$logs/$stage.log"
  echo "==> $stage $result in $((SECONDS - started)) s"
}

# take_stages STAGE...: runs each that no other worker has taken, until any has failed.
take_stages() {
  local stage live=false
  (($# > 1)) || live=true
  for stage; do
    if [[ ! -e $progress/failed ]] && mkdir "$progress/$stage.taken" 2>/dev/null; then
      run_stage "$stage" "$live"
    fi
  done
}

# side_by_side STAGE...: two workers take the stages in order, so name the longest first. If one
# fails, this ends the script once the other worker has finished its stage.
side_by_side() {
  local first second status=0
  # In process groups of their own, so that all of each can be stopped.
  set -m
  take_stages "$@" </dev/null &
  first=$!
  take_stages "$@" </dev/null &
  second=$!
  set +m
  # shellcheck disable=SC2064
  trap "kill -TERM -- -$first -$second 2>/dev/null || true; exit 130" INT TERM HUP
  wait "$first" || status=$?
  wait "$second" || status=$?
  trap - INT TERM HUP
  [[ $status == 0 && ! -e $progress/failed ]] || exit 1
}
