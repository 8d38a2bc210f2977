#!/usr/bin/env bash
# Times a Python program of two million steps under `evenpace enumerate`, against a pipe to `wc -l`.
set -euo pipefail
evenpace=$1
program=(python3 examples/squares.py 1000)

# The best of five runs, in milliseconds.
best() {
  for _ in 1 2 3 4 5; do
    local start
    start=$(date +%s%N)
    "$@" 2>/dev/null | wc -l >/dev/null
    echo $((($(date +%s%N) - start) / 1000000))
  done | sort -n | head -1
}

plain=$(best "${program[@]}")
for scheme in "adaptive-queue" "queue --delay-bound 2" \
  "geometric --delay-bound 2 --solution-bound 1002000 --retire"; do
  read -ra flags <<<"$scheme"
  command=("$evenpace" enumerate --scheme "${flags[@]}" -- "${program[@]}")
  memory=$("${command[@]}" 2>&1 >/dev/null | sed -n 's/^Memory *//p')
  echo "${flags[0]}: $((100 * plain / $(best "${command[@]}")))% of the speed of wc -l; $memory"
done
