#!/usr/bin/env bash
# Checks the proof from nothing in the folder $1, and builds halin-check-proved there.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "${1:?name a folder to build in}"
work=$(mktemp -d "$(cd "$1" && pwd)/work.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work"
rm -f ../halin-check-proved
cp "$here"/*.v "$here"/driver/*.ml .

fail() { echo "build.sh: $1" >&2; cat "$2" >&2; exit 1; }

coq_makefile -Q . Halin ./*.v -o Makefile >/dev/null
make --silent -j "$(getconf _NPROCESSORS_ONLN)" >/dev/null
for theorem in verdicts certificates; do
  [[ $(<$theorem.out) == 'Closed under the global context' ]] ||
    fail "the theorem about $theorem rests on assumptions" $theorem.out
done

# The summary has four lists: axioms, and what was let past each of three checks.
coqchk -silent -o -Q . Halin Halin.Program Halin.Examples >summary 2>&1 || fail 'coqchk failed' summary
[[ $(grep -c '<none>' summary) == 4 ]] || fail 'coqchk found an axiom or a disabled check' summary

sed -n 's/#define HALIN_VERSION/let number =/p' "$here/../version.hpp" >version.ml
ocamlopt -w -a -c proved.mli proved.ml
ocamlopt -w +a-4-40-42-70 -warn-error +a unix.cmxa proved.cmx version.ml json.ml parse.ml main.ml \
  -o ../halin-check-proved
echo "The proof is checked, and the program is $1/halin-check-proved"
