#!/usr/bin/env bash
# A short tour. It needs halin, halin-check and nauty-geng on the PATH.
set -euo pipefail
cd "$(dirname "$0")/graphs"

show() {
  printf '\n# %s\n$ %s\n' "$1" "$2"
  eval "$2"
}

show 'Three graphs, and the reason for each no.' \
  'halin recognize frucht.edges truncated-tetrahedron.g6 petersen.g6'
show 'A yes, checked against the file.' \
  'halin certify frucht.edges | halin-check --graph frucht.edges'
show 'A no is proved as firmly.' \
  'halin certify petersen.g6 | halin-check --graph petersen.g6'
show 'A false claim is rejected.' \
  "halin certify truncated-tetrahedron.g6 | sed 's/\"halin\":false/\"halin\":true/' | { ! halin-check; }"
show 'All 12,346 graphs on 8 vertices, certified and checked.' \
  "nauty-geng -q 8 | halin certify | halin-check | cut -d ' ' -f 1-3 | sort | uniq -c"
show 'A million vertices.' \
  'halin generate halin 1000000 | halin certify | halin-check'
echo
