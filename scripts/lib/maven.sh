# shellcheck shell=bash
# Runs Maven so that it compiles a module once, however many stages use it.
#
# Maven's own check compiles a module again whenever a jar that it depends on is written again. So
# that check is off, Maven compiles only the classes that are missing, and the functions here delete
# all the classes of a module when any of them could be out of date.

maven() {
  "${root:?}/scripts/mvn" --batch-mode --no-transfer-progress \
    -Dmaven.compiler.useIncrementalCompilation=false "$@"
}

java_modules() {
  sed -n 's|.*<module>\(.*\)</module>.*|\1|p' "$root/pom.xml"
}

# forget FOLDER: deletes a folder of classes. Whatever is compiled into it later is newer than its
# stamp.
forget() {
  rm -rf "$1"
  mkdir -p "${1%/*}"
  touch "$1.stamp"
}

# forget_classes MODULE...
forget_classes() {
  local module
  for module; do
    forget "$root/$module/target/classes"
    forget "$root/$module/target/test-classes"
  done
}

forget_stale_classes() {
  local module folder library sources
  for module in $(java_modules); do
    folder=$root/$module
    sources=("$root/pom.xml" "$folder/pom.xml" "$folder/src/main")
    for library in protocol launcher; do
      if grep -q "<artifactId>$library</artifactId>" "$folder/pom.xml"; then
        sources+=("$root/$library/pom.xml" "$root/$library/src/main")
      fi
    done
    if is_stale "$folder/target/classes.stamp" "${sources[@]}"; then
      forget_classes "$module"
    elif is_stale "$folder/target/test-classes.stamp" "$folder/src/test"; then
      forget "$folder/target/test-classes"
    fi
  done
}
