#!/bin/sh
# For `halin audit planarity`: Boyer's planarity suite. Its exit code says which witness it wrote.
cd "$(mktemp -d)" || exit
trap 'rm -r "$PWD"' EXIT
while read -r graph; do
  printf '%s\n' "$graph" | halin convert --to planarity >graph 2>/dev/null
  planarity -s -q -p graph embedding obstruction >/dev/null
  case $? in
    0) answer=True file=embedding ;;
    1) answer=False file=obstruction ;;
    *) exit 1 ;;
  esac
  # From "1: 2 3 0" to "1: [2, 3]".
  awk -v answer=$answer 'BEGIN { printf "%s {", answer } END { print "}" }
    NR > 1 { printf "%d: [", $1 - 1; for (i = 2; i < NF; i++) printf "%d, ", $i - 1; printf "], " }' $file
done
