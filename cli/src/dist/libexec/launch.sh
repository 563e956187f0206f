# shellcheck shell=bash disable=SC2154
# Starts the JVM. The caller sets program to the unpacked folder.

# shellcheck source=cli/src/dist/libexec/jdk.sh
. "$program/libexec/jdk.sh"

# Sets jvm, the command up to its options, and cache, the file of loaded classes that halves start-up.
prepare() {
  [ -n "${java_major:-}" ] || find_java_home jre || exit
  # The JVM decodes arguments and file names by the locale, and Bodkin's are always UTF-8.
  { export LC_ALL=C.UTF-8; } 2>/dev/null
  jar=$program/lib/bodkin.jar
  jvm=("$java_home/bin/java" "@$program/libexec/jvm.options")
  [[ "${BODKIN_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" == *+Use*GC* ]] || jvm+=(-XX:+UseSerialGC)
  local key=${program//[!A-Za-z0-9]/_}${java_home//[!A-Za-z0-9]/_}
  ((${#key} > 180)) && key=${key:${#key}-180}
  cache=${cache_folder:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/bodkin}/$key-$java_version.classes
}

# Writes the cache from a sample run. It appears whole or not at all, and no failure matters.
write_cache() {
  local draft=$cache.$$ record=-XX:ArchiveClassesAtExit
  ((java_major >= 25)) && record=-XX:AOTCacheOutput
  mkdir -p "${cache%/*}" && touch "$cache.tried" &&
    "${jvm[@]}" -XX:-AOTRecordTraining "$record=$draft" -cp "$jar" dev.bodkin.cli.Training "$program/libexec" &&
    mv -f "$draft" "$cache"
  rm -f "$draft" "$draft.config"
} </dev/null >/dev/null 2>&1

launch() {
  local terminals='' options
  prepare
  if [ ! "$cache.tried" -nt "$jar" ]; then
    (write_cache &) </dev/null >/dev/null 2>&1
  elif [ "$cache" -nt "$jar" ] && ((java_major >= 25)); then
    jvm+=("-XX:AOTCache=$cache")
  elif [ "$cache" -nt "$jar" ]; then
    jvm+=("-XX:SharedArchiveFile=$cache")
  fi
  [[ ${1:-} == find || ${1:-} == locate ]] && jvm+=("@$program/libexec/scan.options")
  [ -t 1 ] && terminals+=1
  [ -t 2 ] && terminals+=2
  set -f
  # shellcheck disable=SC2206 # split into words on purpose
  options=(${BODKIN_OPTS:-})
  exec "${jvm[@]}" "-Dbodkin.terminals=$terminals" "${options[@]}" -cp "$jar" dev.bodkin.cli.Main "$@"
}
