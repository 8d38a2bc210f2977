#!/usr/bin/env bash
# The longest wait of each built-in program, by itself and under `enumerate` with no flags.
set -euo pipefail
evenpace=$1

for example in $("$evenpace" enumerate -h | sed -n 's/.*--example.*possible values: \(.*\)]/\1/p' | tr -d ,); do
  "$evenpace" enumerate --example "$example" 2>&1 >/dev/null | tr -d , |
    awk -v name="$example" '/^Before/ { before = $3 } /^After/ { printf "%s: %d to %d, %.2f×\n", name, before, $3, $3 / before }'
done
