# shellcheck shell=bash
# scripts/test quick: says what selection.sh has chosen, and runs it.

# run_quick [BASE]
run_quick() {
  local base
  (($# <= 1)) || fail "scripts/test quick takes one commit at most: see scripts/test --help."
  if (($#)); then
    base=$(git merge-base HEAD "$1") || fail "There is no commit $1 to compare with."
  elif ! base=$(default_base); then
    echo "There is no main to compare with, so this runs all of scripts/test."
    run_stages "${ordinary_stages[@]:?}"
    return
  fi

  changed=$(changed_files "$base")
  base=$(git log -1 --format='%h (%s)' "$base")
  if [[ -z $changed ]]; then
    echo "Nothing has changed since $base, so nothing is run."
    echo "For the last commit, run scripts/test quick HEAD~1."
    return
  fi
  choices=$(choose_for_files <<<"$changed")
  echo "For what has changed since $base:"
  print_choices
  features=$(chosen_features)
  if [[ -n $features ]]; then
    echo "The role table and the snapshot-plus-events test try the actions of: $features."
  fi
  echo

  local chosen
  chosen=$(chosen_stages)
  if [[ -n $chosen ]]; then
    # shellcheck disable=SC2086
    run_stages $chosen
  fi
}

# One entry for each choice, with the first file that led to it.
print_choices() {
  sort -s -t $'\t' -k 1,2 <<<"$choices" | awk -F '\t' '
    $1 == "actions" { next }
    function flush() {
      if (count) print "      " reason ": " file (count > 1 ? " and " count - 1 " more" : "")
    }
    { gsub("src/(main|test)/java/io/atelier/[a-z]+/", ".../"); choice = $1 ($2 == "-" ? "" : " " $2) }
    choice != last { flush(); print "  " choice; last = choice; reason = $3; file = $4; count = 0 }
    { count++ }
    END { flush() }'
}

# A whole stage makes its chosen part needless.
chosen_stages() {
  local stages stage
  stages=$(cut -f 1 <<<"$choices" | sort -u)
  if wanted ordinary; then stages+=" ${ordinary_stages[*]}"; fi
  for stage in $stages; do
    case $stage in
      ordinary | nothing | actions) ;;
      chosen-lint) wanted lint || echo "$stage" ;;
      chosen-java) { wanted java-workshop && wanted java-rest; } || echo "$stage" ;;
      *) echo "$stage" ;;
    esac
  done | sort -u
}

# The packages of workshop-service that were chosen as features, with commas between them. None
# means all, as it does when the whole service was chosen.
chosen_features() {
  local stages packages reducer
  stages=$(cut -f 1 <<<"$choices")
  if wanted ordinary java-workshop; then return; fi
  if grep -q $'\tworkshop-service/src/test\t' <<<"$choices"; then return; fi
  packages=$(awk -F '\t' '$1 == "actions" { print $2 }' <<<"$choices" | sort -u)
  # A changed reducer is tried by its feature's actions: polls.ts by those of poll.
  while IFS= read -r reducer; do
    grep -qxF -e "$reducer" -e "${reducer%s}" <<<"$packages" || return 0
  done < <(cut -f 4 <<<"$choices" | sed -n 's|^client/src/state/\([^.]*\)\.ts$|\1|p')
  paste -s -d , - <<<"$packages"
}

# files_chosen_for STAGE: the test files that its targets name. A target is a folder or a glob.
files_chosen_for() {
  local targets files
  targets=$(awk -F '\t' -v stage="$1" '$1 == stage { print $2 }' <<<"$choices" | sort -u)
  # shellcheck disable=SC2086
  files=$(find $targets -name '*Test.java' -o -name '*IT.java' -o -name '*.spec.ts') || return
  [[ -n $files ]] || fail "There is no test in $targets."
  sort -u <<<"$files"
}

# Turns files into Maven's list of test classes.
class_list() {
  sed 's|.*/src/test/java/||' | paste -s -d , -
}

# The compiler reads every module, for the types. Error Prone and NullAway, which take most of its
# time, read only the changed files.
stage_chosen_lint() {
  local files names
  files=$(grep '\.java$' <<<"$changed")
  names=$(awk -F / '{ print $NF }' <<<"$files" | paste -s -d '|' -)
  forget_stale_classes
  # shellcheck disable=SC2046
  forget_classes $(cut -d / -f 1 <<<"$files" | grep -xF "$(java_modules)" | sort -u)
  maven --quiet --threads 2 -P 'checks,!after-services' \
    "-Derror-prone.excluded=(?!.*/($names)\$).*" test-compile
}

stage_chosen_java() {
  local files
  files=$(files_chosen_for chosen-java)
  maven --threads 2 -P '!after-services' --also-make \
    --projects "$(cut -d / -f 1 <<<"$files" | sort -u | paste -s -d , -)" \
    "-Dtest=$(class_list <<<"$files")" -Dsurefire.failIfNoSpecifiedTests=false \
    "-Datelier.features=$features" test
}

stage_chosen_system() {
  local files
  files=$(files_chosen_for chosen-system)
  system_tests chosen "-Dit.test=$(class_list <<<"$files")" -Dfailsafe.failIfNoSpecifiedTests=false
}

stage_chosen_browser() {
  local files
  files=$(files_chosen_for chosen-browser)
  # What browser-basic runs beside this stage is not run twice.
  if wanted browser-basic; then files+=" --grep-invert @basic --pass-with-no-tests"; fi
  # shellcheck disable=SC2086
  browser_tests chosen $files
}
