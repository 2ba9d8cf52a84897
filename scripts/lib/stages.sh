# shellcheck shell=bash
# The stages of scripts/test: which there are, what each runs, and in which order.

# Every stage, by phase. A phase ends before the next begins, and its longest stages come first.
check_phase=(lint chosen-lint web shell scripts)
test_phase=(java-workshop chosen-java system-deployment system-faults browser-rest java-rest
  system-basic chosen-system browser-basic chosen-browser)
# A native build rewrites the packages that the tests above run.
last_phase=(native)

ordinary_stages=(shell scripts web lint java-workshop java-rest system-basic browser-basic)

# The stages that can be named. Only scripts/test quick has anything for the chosen-* ones to run.
all_stages() {
  printf '%s\n' "${check_phase[@]}" "${test_phase[@]}" "${last_phase[@]}" | grep -v '^chosen-'
}

# Whatever is not ordinary, so that no stage can be left out of both.
long_stages() {
  all_stages | grep -vxF "$(printf '%s\n' "${ordinary_stages[@]}")"
}

# stages_named NAME: fails if there is none.
stages_named() {
  case $1 in
    long) long_stages ;;
    java | system | browser) all_stages | grep "^$1-" ;;
    *) all_stages | grep -xF -e "$1" ;;
  esac
}

# wanted PATTERN...: whether any of the stages to run matches.
wanted() {
  local stage pattern
  for stage in ${stages:?}; do
    for pattern; do
      # shellcheck disable=SC2053
      [[ $stage != $pattern ]] || return 0
    done
  done
  return 1
}

run_phase() {
  local stage phase=()
  for stage; do
    if wanted "$stage"; then phase+=("$stage"); fi
  done
  if ((${#phase[@]})); then side_by_side "${phase[@]}"; fi
}

# run_stages STAGE...: with the tools and the builds that they need.
run_stages() {
  local stages=$*
  require_jdk
  require_node
  start_report
  timed install install_tools "$@"

  # The gateway packages the web client, and a Java test runs the client package.
  if wanted lint '*java*' '*system*' '*browser*' native; then side_by_side build-web; fi
  run_phase "${check_phase[@]}"
  if wanted '*system*' '*browser*'; then side_by_side package; fi
  # Before the stages that run side by side, since they share the classes.
  if wanted '*java*' '*system*' native && ! wanted '*lint'; then side_by_side compile; fi
  run_phase "${test_phase[@]}"
  run_phase "${last_phase[@]}"
}

stage_build_web() {
  scripts/build web
}

stage_package() {
  scripts/build
}

stage_compile() {
  forget_stale_classes
  maven --quiet --threads 2 -P '!after-services' test-compile
}

stage_shell() {
  find scripts .ci launcher/src/main/bin -type f -exec shellcheck --external-sources {} +
  shellcheck images/{generate-secrets,probe,start,train} web/src/features/terminal/hook.sh
}

stage_scripts() {
  local file
  for file in scripts/tests/*-test; do "$file"; done
}

stage_web() {
  npm run check
  npm test
}

# The linters see only what is compiled, and an earlier build may have compiled without them.
stage_lint() {
  # shellcheck disable=SC2046
  forget_classes $(java_modules)
  maven --threads 2 -P 'checks,!after-services' -DskipTests package
}

# Whatever its module, a test is in exactly one of these two. They package nothing, so they can run
# while the system tests use the packages. An earlier phase has compiled everything, and this one
# leaves the target folders of protocol and launcher to the other.
stage_java_workshop() {
  maven --projects workshop-service --also-make \
    -Dmaven.main.skip -Dmaven.resources.skip -Dlibraries.skipTests test
}

stage_java_rest() {
  maven --threads 2 --projects '!workshop-service' -P '!after-services' test
}

# system_tests PART OPTION...: it packages nothing either. PART keeps its files apart from those of
# a part that runs beside it.
system_tests() {
  maven --projects system-tests --also-make -P '!after-services' "-Dsystem.part=$1" "${@:2}" \
    test-compile failsafe:integration-test failsafe:verify
}

# Whatever its tags, a test is in exactly one of these three.
stage_system_faults() {
  system_tests faults -Dgroups=fault
}

stage_system_deployment() {
  system_tests deployment -Dgroups=deployment -DexcludedGroups=fault
}

stage_system_basic() {
  system_tests basic -DexcludedGroups=fault,deployment
}

# browser_tests PART OPTION...
browser_tests() {
  npm run test:browser -- --output "test-results/$1" "${@:2}"
}

stage_browser_basic() {
  browser_tests basic --grep @basic
}

stage_browser_rest() {
  browser_tests rest --grep-invert @basic
}

stage_native() {
  maven --threads 2 -Pnative -Dquarkus.native.sources-only=true \
    -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=NativeSourcesCheck verify
}
