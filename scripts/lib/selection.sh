# shellcheck shell=bash
# Decides what scripts/test quick runs. Paths are relative to the root, which is the working folder.
#
# A choice is a line of three fields, separated by tabs: a stage, what it is to run, and the reason.
# The stage "ordinary" stands for all of scripts/test, and "nothing" for a file that no test reads.
# "actions" names a package whose actions are tried by the tests that check every feature.

workshop_main=workshop-service/src/main/java/io/atelier/workshop
workshop_tests=workshop-service/src/test/java/io/atelier/workshop

# The commit that the changes are counted from. On main itself, that is what has been pushed.
default_base() {
  local branch candidates=(main origin/main)
  branch=$(git symbolic-ref --quiet --short HEAD) || branch=
  [[ $branch != main ]] || candidates=('@{upstream}' HEAD)
  for branch in "${candidates[@]}"; do
    git merge-base HEAD "$branch" 2>/dev/null && return
  done
  return 1
}

# changed_files BASE: committed, staged, unstaged and untracked. A rename counts under both names.
changed_files() {
  {
    git diff -z --name-only --no-renames "$1" -- &&
      git diff -z --name-only --no-renames --cached "$1" -- &&
      git ls-files -z --others --exclude-standard
  } | tr '\0' '\n' | sort -u
}

# choose STAGE TARGET REASON
choose() {
  printf '%s\t%s\t%s\n' "$@"
}

# choose_stages REASON STAGE...
choose_stages() {
  local stage
  for stage in "${@:2}"; do choose "$stage" - "$1"; done
}

# choose_class STAGE CLASS REASON: a class of system-tests, in whichever package it is. One that
# only reads files can run in chosen-java, which needs no packaged service.
choose_class() {
  local file
  file=$(find system-tests/src/test -name "$2.java")
  if [[ -n $file ]]; then
    choose "$1" "$file" "$3"
  else
    choose_stages "its test, $2, is gone" ordinary
  fi
}

# has_tests FOLDER
has_tests() {
  [[ -n $(find "$1" \( -name '*Test.java' -o -name '*IT.java' \) -print -quit 2>/dev/null) ]]
}

# has_actions FOLDER: whether a bean in it lists actions for the tests that check every feature.
has_actions() {
  compgen -G "$1/*Feature.java" >/dev/null
}

choose_module() {
  choose chosen-java "$1/src/test" "$2"
}

# The tests that belong to no package of the service check every command, route and table.
choose_tests_of_all_features() {
  local folder
  choose chosen-java "$workshop_tests/*Test.java" "they check every feature"
  for folder in "$workshop_tests"/*; do
    if [[ -d $folder && ! -d $workshop_main/${folder##*/} ]] && has_tests "$folder"; then
      choose chosen-java "$folder" "they check every feature"
    fi
  done
}

# choose_readers FILE: the Java tests that name the file by its path.
choose_readers() {
  local test
  while IFS= read -r test; do
    case $test in
      *IT.java) choose chosen-system "$test" "it reads the file" ;;
      *) choose chosen-java "$test" "it reads the file" ;;
    esac
  done < <(grep -rlF --include='*Test.java' --include='*IT.java' -e "$1\"" -- */src/test)
}

# choose_feature PACKAGE REASON
choose_feature() {
  choose chosen-java "$workshop_tests/$1" "$2"
  choose actions "$1" "$2"
}

packages_that_import() {
  grep -rlF "io.atelier.workshop.$1." "$workshop_main" | sed "s|^$workshop_main/||; s|/.*||" | sort -u
}

choose_for_workshop_package() {
  local file=$1 package user
  package=${file#workshop-service/src/*/java/io/atelier/workshop/}
  package=${package%%/*}
  if [[ $package == *Test.java ]]; then
    choose_tests_of_all_features
  elif [[ $package == core || $package == support || $package == *.java ]]; then
    choose_module workshop-service "every feature uses it"
  elif ! has_tests "$workshop_tests/$package" && ! has_actions "$workshop_tests/$package"; then
    choose_module workshop-service "the package has no tests of its own"
  else
    choose_feature "$package" "the package's own tests"
    choose_tests_of_all_features
    [[ $file == */src/main/* ]] || return 0
    for user in export report; do
      if [[ $user != "$package" ]] && has_tests "$workshop_tests/$user"; then
        choose chosen-java "$workshop_tests/$user" "each feature supplies a part of it"
      fi
    done
    for user in $(packages_that_import "$package"); do
      if [[ $user != "$package" ]] && has_tests "$workshop_tests/$user"; then
        choose_feature "$user" "the package imports $package"
      fi
    done
  fi
}

choose_for_system_test() {
  local file=$1 folder=${1%/*}
  if [[ $file == */NativeSourcesCheck.java ]]; then
    choose_stages "it runs that check" native
  elif [[ -f $file && $file == *IT.java ]]; then
    choose chosen-system "$file" "the test itself"
  elif [[ -f $file && $file == *Test.java ]]; then
    choose chosen-java "$file" "the test itself"
  elif compgen -G "$folder/*IT.java" >/dev/null; then
    choose chosen-system "$folder/*IT.java" "the package's tests"
  else
    choose_stages "it uses the harness" system-basic
    choose_class chosen-system RandomFaultsIT "it uses the harness under faults"
  fi
  if compgen -G "$folder/*Test.java" >/dev/null; then
    choose chosen-java "$folder/*Test.java" "the package's unit tests"
  fi
}

# A feature's browser tests are in the files whose names begin with its folder's name.
choose_for_web_feature() {
  local feature=${1#web/src/features/}
  local specs="system-tests/browser/${feature%%/*}*.spec.ts"
  if compgen -G "$specs" >/dev/null; then
    choose chosen-browser "$specs" "the feature in a browser"
  else
    choose_stages "the feature has no browser test of its own" browser-basic
  fi
}

choose_for_typescript() {
  local file=$1
  choose_stages "format, lint, types and unit tests" web
  case $file in
    client/README.md) choose_stages "a test runs its bot" browser-basic ;;
    *.test.ts | *.test.tsx | *.md) choose_readers "$file" ;;
    client/src/state/* | client/src/generated/* | client/test/*) choose_tests_of_all_features ;;
    client/*)
      choose_tests_of_all_features
      choose_stages "the pages and the README's bot use it" browser-basic
      ;;
    web/src/features/*/*)
      choose_for_web_feature "$file"
      choose_readers "$file"
      ;;
    system-tests/browser/proxied/*) choose_class chosen-system ProxyIT "it runs that browser test" ;;
    *)
      if [[ -f $file && $file == *.spec.ts ]]; then
        choose chosen-browser "$file" "the test itself"
      else
        choose_stages "any page may depend on it" browser-basic
      fi
      ;;
  esac
}

choose_for_script() {
  choose_stages "a script changed" shell scripts
  case $1 in
    scripts/run | scripts/build | scripts/mvn | scripts/lib/tools.sh | scripts/lib/maven.sh)
      choose_class chosen-system MissingToolsIT "it runs the script"
      choose_class chosen-system RunningStackIT "it runs the script"
      ;;
    scripts/package) choose_class chosen-system ArchiveIT "it runs the script" ;;
    scripts/images) choose_class chosen-system ImagesScriptIT "it runs the script" ;;
  esac
}

choose_for_document() {
  local readers
  readers=$(choose_readers "$1")
  [[ -z $readers ]] || echo "$readers"
  case $1 in
    docs/api/*)
      choose_tests_of_all_features
      [[ $1 != *.yaml ]] || choose_stages "the client's types are generated from it" web
      ;;
    docs/settings/*) choose_class chosen-java ManifestsIT "it reads the settings' pages" ;;
    docs/backup.md) choose_class chosen-system RestoreIT "it follows the page" ;;
    *) [[ -n $readers || $1 == *.md ]] || choose_stages "no test reads it" nothing ;;
  esac
}

# choose_for FILE: prints at least one choice.
choose_for() {
  local file=$1 module=${1%%/*}
  case $file in
    *.java) choose chosen-lint - "Java changed" ;;
    *.sh | */src/main/bin/*) choose_stages "a script changed" shell ;;
    docs/*.md | *README.md) choose_class chosen-java CitationsTest "it checks what the page cites" ;;
  esac
  case $file in
    "$workshop_main"/* | "$workshop_tests"/*) choose_for_workshop_package "$file" ;;
    workshop-service/src/main/resources/db/migration/*)
      choose_tests_of_all_features
      choose_class chosen-java MigrationsIT "it reads every migration"
      ;;
    protocol/src/main/*) choose_stages "every service uses protocol" java-workshop java-rest ;;
    launcher/src/main/*)
      choose_module launcher "the module's tests"
      choose_class chosen-system RunningStackIT "it runs the launcher"
      ;;
    *-service/src/* | protocol/src/* | launcher/src/* | benchmarks/src/*)
      choose_module "$module" "the module's tests"
      ;;
    system-tests/src/*.java) choose_for_system_test "$file" ;;
    system-tests/releases/*) choose_class chosen-system ReleasesIT "it replays each release" ;;
    web/* | client/* | system-tests/browser/*) choose_for_typescript "$file" ;;
    scripts/* | .ci/*) choose_for_script "$file" ;;
    docs/* | README.md) choose_for_document "$file" ;;
    k8s/*)
      choose_class chosen-java ManifestsIT "it reads the manifests"
      choose_class chosen-java NetworkPoliciesIT "it reads the manifests"
      ;;
    docker-compose.yml) choose_class chosen-system ComposeIT "it reads the file" ;;
    images/* | ops/*) choose_stages "it is part of a deployment" shell system-deployment ;;
    .github/*) choose_stages "only GitHub runs it" nothing ;;
    *pom.xml | .mvn/* | package*.json) choose_stages "it configures the build" ordinary ;;
    *) choose_stages "no rule knows the file" ordinary ;;
  esac
}

# Reads files, one a line. Prints their choices, each with the file as a fourth field.
choose_for_files() {
  local file choice
  while IFS= read -r file; do
    choose_for "$file" </dev/null | while IFS= read -r choice; do
      printf '%s\t%s\n' "$choice" "$file"
    done
  done
}
