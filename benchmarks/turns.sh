# shellcheck shell=bash disable=SC2154
# For the benchmarks of whole processes. The caller sets root, and data.

# Sets release, to a built checkout of release 0.1.0.
build_release() {
  release=$data/release
  [ -f "$release/bodkin" ] || { mkdir -p "$release" && git -C "$root" archive 061d340 | tar -x -C "$release"; }
  "$release/bodkin" --version >&2
}

# Takes a number of rounds and Bodkin's arguments. As compare, for the checkout and the release, which must agree.
beside_release() {
  local ours="$root/bodkin $2" theirs="$release/bodkin $2"
  cmp -s <($ours) <($theirs) || { echo "the release prints something else for: $2" >&2 && return 1; }
  compare "$1" "$ours" "$theirs"
}

# Runs two commands in turns, so many times each, and prints their median times in seconds and the ratio.
compare() {
  local round
  for ((round = 0; round < $1; round++)); do
    hyperfine -N -i --output=pipe --runs 1 --export-csv times.csv "$2" "$3" >/dev/null 2>&1
    awk -F, 'NR > 1 { printf "%s ", $(NF - 4) } END { print "" }' times.csv
  done >rounds.txt
  for round in 1 2; do
    cut -d' ' -f$round rounds.txt | sort -g | sed -n "$((($1 + 1) / 2))p"
  done | awk '{ time[NR] = $1 } END { printf "%.3f | %.3f | %.2f", time[1], time[2], time[1] / time[2] }'
}
